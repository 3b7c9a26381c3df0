import { orUndefined, tailOf } from "../../core/cursor.js";
import { keylessConsumer } from "../../core/keyless.js";
import { LAST } from "../../core/reading/tail.js";

/**
 * Returns the last item, or `undefined` if there is none.
 *
 * Cost: one advance and one item if the size is exact, or if the source is a `fromState` without `where`. Otherwise
 * `last` pulls one item from the back end. It cannot do that without a back end, or after `map`, `inspect` or `filter`,
 * whose callbacks must see every item. It then advances as far as the size hint's lower bound allows, and pulls the
 * rest.
 *
 * @throws RangeError if the source is known to be endless.
 * @example
 * pipe(range(1e15), last); // => 999999999999999
 * @category Searching
 * @function
 */
export const last: <T>(source: Iterable<T>) => T | undefined = /* @__PURE__ */ keylessConsumer({
  name: "last",
  isBare: true,
  forCallback: "filter(predicate), last",
  read: (cursor) => orUndefined(tailOf(cursor, LAST).pull()),
});
