import { STOP } from "./marks.js";

/** The result of {@link stop}. */
export interface Stop<V> {
  readonly [STOP]: true;
  readonly value: V;
}

/**
 * For a callback of `scan` or of a `try…` consumer: ends the run early, with an optional value that says why.
 *
 * Cost: O(1).
 *
 * @example
 * stop("too large").value; // => "too large"
 * @category Stopping early
 */
export function stop(): Stop<undefined>;
export function stop<const V>(value: V): Stop<V>;
export function stop(value?: unknown): Stop<unknown> {
  return { [STOP]: true, value };
}

/**
 * Tells whether a result is a {@link stop}, and narrows it to one.
 *
 * Cost: O(1).
 *
 * @example
 * isStop(stop(404)); // => true
 * isStop({ value: 404 }); // => false
 * @category Stopping early
 */
export function isStop(result: unknown): result is Stop<unknown> {
  return typeof result === "object" && result !== null && STOP in result;
}

/** The stops among the values of type `R`. Where nothing is known of `R`, that is any stop. */
export type StopsOf<R> = unknown extends R ? Stop<unknown> : Extract<R, Stop<unknown>>;
