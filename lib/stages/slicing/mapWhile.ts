import type { AnyValue, Something } from "../../common/types.js";
import { checkFunction } from "../../core/checks.js";
import { END } from "../../core/cursor.js";
import { stage } from "../../core/stage.js";
import { Leading } from "./leadingRun.js";

/**
 * Yields `f(item)` until that is `null` or `undefined`, and then closes the source. The rejected item is gone;
 * `nextIfMap` leaves it in a `peekable` handle.
 *
 * Cost: one call of `f` for each item, and one for the rejected item.
 *
 * @throws TypeError if `f` is no function.
 * @example
 * pipe("20x4", mapWhile((char) => (/\d/.test(char) ? Number(char) : null)), collect); // => [2, 0]
 * @category Slicing
 */
export function mapWhile<T, R extends AnyValue>(f: (item: T) => R): (source: Iterable<T>) => Iterable<Something<R>>;
export function mapWhile<T>(f: (item: T) => unknown): (source: Iterable<T>) => Iterable<unknown> {
  checkFunction("mapWhile", "f", f);
  const accept = (item: T): unknown => f(item) ?? END;
  return stage({ name: "mapWhile", callback: f }, (source, open) => new Leading(open(source), accept));
}
