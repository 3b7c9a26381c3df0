import { RESULTS, type Total } from "../../../common/checks/numeric.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { itself, Mapped } from "../../core/cursors/sift.js";
import type { Awaitable, Source } from "../../core/types.js";
import { total } from "./total.js";

/**
 * @example
 * await pipe(["a", "bc"], sumBy(async (word) => word.length)); // => 3
 */
export function sumBy<T, N extends number | bigint>(
  f: (item: T) => Awaitable<N>,
): (source: Source<T>) => Promise<Total<N, 0>>;
export function sumBy<T>(f: (item: T) => unknown, ...more: unknown[]): (source: Source<T>) => Promise<unknown> {
  checkFunction("sumBy", "f", f);
  refuseExtra("sumBy", more);
  return consumer({ name: "sumBy" }, (cursor, name) =>
    total(new Mapped(cursor, f, itself), name, 0, (a, b) => a + b, RESULTS),
  );
}
