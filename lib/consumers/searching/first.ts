import { onlyNthOf, orUndefined } from "../../core/cursor.js";
import { keylessConsumer } from "../../core/keyless.js";

/**
 * Returns the first item, or `undefined` if there is none, and closes the source.
 *
 * Cost: one pull.
 *
 * @example
 * pipe(rangeFrom(7), first); // => 7
 * @category Searching
 * @function
 */
export const first: <T>(source: Iterable<T>) => T | undefined = /* @__PURE__ */ keylessConsumer({
  name: "first",
  isBare: true,
  forCallback: "find",
  read: (cursor) => orUndefined(onlyNthOf(cursor, 0)),
});
