import { STOP } from "./marks.js";

/** The result of {@link stop}. */
export interface Stop<V> {
  readonly [STOP]: true;
  readonly value: V;
}

/**
 * Return `stop()` from a callback of `scan` or of a `try…` consumer to end the run early. The optional `value` can say
 * why.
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
 * Returns whether a result was made by {@link stop}, and narrows its type.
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

/** The `Stop` members of the type `R`. If `R` is `unknown`, that is `Stop<unknown>`. */
export type StopsOf<R> = unknown extends R ? Stop<unknown> : Extract<R, Stop<unknown>>;
