import { keylessStage } from "../../core/keyless.js";
import { Unique } from "./uniqueBy.js";

/**
 * Yields each item the first time that it appears, and drops later duplicates. Items are compared as a Set compares
 * them, so NaN equals NaN.
 *
 * Cost: O(1) for each item. It holds a Set of the items seen.
 *
 * @example
 * pipe([1, 1, 2, 2, 1], unique, collect); // => [1, 2]
 * @category Filtering
 * @function
 */
export const unique: <T>(source: Iterable<T>) => Iterable<T> = /* @__PURE__ */ keylessStage({
  name: "unique",
  isBare: true,
  forCallback: "uniqueBy",
  make: (source, open) => new Unique(open(source)),
});
