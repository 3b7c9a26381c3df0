import { PUT_BACK } from "./marks.js";
import type { Nothing } from "../types.js";

/** The result of {@link putBack}. */
export interface PutBack<T> {
  readonly [PUT_BACK]: true;
  readonly value: T;
}

/** The results with which a callback of `nextIfMap` accepts an item. */
export type Accepted<R> = Exclude<R, Nothing | PutBack<unknown>>;

/**
 * Return `putBack(value)` from a callback of `nextIfMap` to reject the item and leave `value` in its place.
 *
 * Cost: O(1).
 *
 * @example
 * const tokens = peekable([">>", "x"]);
 * tokens.nextIfMap((token) => (token === ">>" ? putBack(">") : token)); // => undefined
 * collect(tokens); // => [">", "x"]
 * @category Lookahead
 */
export function putBack<T>(value: T): PutBack<T> {
  return { [PUT_BACK]: true, value };
}

export function isPutBack(result: unknown): result is PutBack<unknown> {
  return typeof result === "object" && result !== null && PUT_BACK in result;
}

/** Whether a callback of `nextIfMap` has refused its item. */
export function isRefusal(result: unknown): result is PutBack<unknown> | null | undefined {
  return result === undefined || result === null || isPutBack(result);
}
