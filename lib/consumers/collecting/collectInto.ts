import { adderTo, type Addable, type Collection } from "../../common/collections.js";
import { consumer } from "../../core/consumer.js";
import { fill } from "./fill.js";

/**
 * Adds the items to an array or a Set, or `[key, value]` entries to a Map, and returns that target. Each item is added
 * as it arrives, so those before an error stay, and a pipeline that reads the target sees it grow.
 *
 * Cost: O(n) time.
 *
 * @throws TypeError if `target` is no array, Set or Map, or if an item for a Map is no entry.
 * @throws RangeError if the source is known to be endless, or too long for a target that is an array.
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
