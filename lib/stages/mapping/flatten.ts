import type { ItemOfPart, Part } from "../../core/reading/openPart.js";
import { unreachedIn } from "../../core/reading/unreached.js";
import { stage } from "../../core/stage.js";
import { FlatMap } from "./flatMap.js";

/**
 * Yields the items of each part of the source, one level deep. A part is an iterable or a bare iterator, but not a
 * string. When you read from the back, a part without a back end is buffered.
 *
 * If the source is an array or a Set, an early exit or an error also closes each unreached part that is an iterator, or
 * a pipeline over one. Wrap a part in `byRef` to keep it open.
 *
 * Cost: O(1) for each item and for each part, even a part that is not reached. An advance is one advance of each part
 * that it reaches.
 *
 * @throws TypeError on reaching a part that is a string or is not iterable.
 * @example
 * pipe([[1, 2], new Set([3]), range(4, 6)], flatten, collect); // => [1, 2, 3, 4, 5]
 * @category Mapping
 * @function
 */
export const flatten: <P extends Part>(source: Iterable<P>) => Iterable<ItemOfPart<P>> = /* @__PURE__ */ stage({
  name: "flatten",
  isBare: true,
  readsParts: true,
  make: (source, open) => new FlatMap("flatten", open(source), undefined, unreachedIn(source)),
});
