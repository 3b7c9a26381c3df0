import { keylessStage } from "../../core/keyless.js";
import { Dedup } from "./dedupBy.js";

/**
 * Drops consecutive duplicates, and yields the first item of each run. Items are compared as a Set compares them, so
 * NaN equals NaN. To drop duplicates that are not neighbours too, use `unique`.
 *
 * Cost: O(1) for each item. It holds one item.
 *
 * @example
 * pipe([1, 1, 2, 2, 1], dedup, collect); // => [1, 2, 1]
 * @category Filtering
 * @function
 */
export const dedup: <T>(source: Iterable<T>) => Iterable<T> = /* @__PURE__ */ keylessStage({
  name: "dedup",
  isBare: true,
  forCallback: "dedupBy",
  make: (source, open) => new Dedup(open(source)),
});
