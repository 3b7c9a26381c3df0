import { adderTo, type Addable, type Collection } from "../../common/collections.js";
import { consumer } from "../../core/consumer.js";
import { fill } from "./fill.js";

/**
 * Adds the items to `target` and returns `target`. The target may be an array, a Set or, for `[key, value]` entries, a
 * Map. Each item is added as it arrives, so the items before an error stay in `target`, and a pipeline that reads
 * `target` sees it grow.
 *
 * Cost: O(n) time.
 *
 * @throws TypeError if `target` is not an array, a Set or a Map, or if an item for a Map is not an entry.
 * @throws RangeError if the source is known to be endless, or if `target` is an array and the source is known to be too
 * long for one.
 * @example
 * pipe(range(2), collectInto([7])); // => [7, 0, 1]
 * pipe("ab", enumerate, collectInto(new Map<number, string>())); // => new Map([[0, "a"], [1, "b"]])
 * @category Collecting
 */
export function collectInto(target: never[]): <T>(source: Iterable<T>) => T[];
export function collectInto<C extends Collection>(target: C): (source: Iterable<Addable<C>>) => C;
export function collectInto(target: Collection): (source: Iterable<unknown>) => Collection {
  const add = adderTo(target);
  return consumer({ name: "collectInto", read: (cursor, name) => fill(cursor, name, target, add) });
}
