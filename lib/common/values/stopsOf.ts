import type { Stop } from "./stop.js";

/** The stops among the values of type `R`. Where nothing is known of `R`, that is any stop. */
export type StopsOf<R> = unknown extends R ? Stop<unknown> : Extract<R, Stop<unknown>>;
