import { RESULTS } from "../../../common/checks/numeric.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { itself, Mapped } from "../../core/cursors/sift.js";
import type { Awaitable, Source } from "../../core/types.js";
import { meanOf } from "./meanOf.js";

/**
 * @example
 * await pipe(["a", "bc"], meanBy(async (word) => word.length)); // => 1.5
 */
export function meanBy<T>(f: (item: T) => Awaitable<number>): (source: Source<T>) => Promise<number | undefined>;
export function meanBy<T>(
  f: (item: T) => Awaitable<number>,
  ...more: unknown[]
): (source: Source<T>) => Promise<number | undefined> {
  checkFunction("meanBy", "f", f);
  refuseExtra("meanBy", more);
  return consumer({ name: "meanBy" }, (cursor, name) => meanOf(new Mapped(cursor, f, itself), name, RESULTS));
}
