import { consumer } from "../../core/consumer.js";

/**
 * Returns whether the source has no items. Like every consumer, it closes the source. To check without consuming an
 * item, use the `isEmpty` method of a `peekable` handle.
 *
 * Cost: one advance by one item, which is not produced.
 *
 * @example
 * pipe([undefined], isEmpty); // => false
 * pipe(range(5), skip(5), isEmpty); // => true
 * @category Searching
 * @function
 */
export const isEmpty: (source: Iterable<unknown>) => boolean = /* @__PURE__ */ consumer({
  name: "isEmpty",
  isBare: true,
  read(cursor) {
    cursor.hintLimit(1);
    return cursor.advance(1) === 0;
  },
});
