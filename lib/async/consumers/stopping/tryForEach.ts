import { checkFunction } from "../../../core/checks.js";
import { isStop, type StopsOf } from "../../../common/markers/stop.js";
import { consumer } from "../../core/consumer.js";
import { seek } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe(rangeFrom(1), tryForEach(async (x) => (x > 2 ? stop(x) : undefined))); // => stop(3)
 */
export function tryForEach<T, R>(f: (item: T) => R): (source: Source<T>) => Promise<StopsOf<Awaited<R>> | undefined>;
export function tryForEach<T>(f: (item: T) => unknown): (source: Source<T>) => Promise<unknown> {
  checkFunction("tryForEach", "f", f);
  return consumer({ name: "tryForEach" }, async (cursor) => (await seek(cursor, f, isStop))?.answer);
}
