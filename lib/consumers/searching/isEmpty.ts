import { bareConsumer } from "../../core/consumer.js";

/**
 * Tells whether the source has no item. Like every consumer it closes the source; the `isEmpty` method of a `peekable`
 * handle asks without taking anything.
 *
 * Cost: one advance by one item, which is not produced.
 *
 * @example
 * pipe([undefined], isEmpty); // => false
 * pipe(range(5), skip(5), isEmpty); // => true
 * @category Searching
 */
export function isEmpty(source: Iterable<unknown>): boolean {
  return bareConsumer("isEmpty", source, (cursor) => {
    cursor.hintLimit(1);
    return cursor.advance(1) === 0;
  });
}
