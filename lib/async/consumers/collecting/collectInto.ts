import { adderTo, type Addable, type Collection } from "../../../common/collections.js";
import { consumer } from "../../core/consumer.js";
import type { Source } from "../../core/types.js";
import { fill } from "./fill.js";

/**
 * @example
 * await pipe([2, 3], collectInto([1])); // => [1, 2, 3]
 */
export function collectInto(target: never[]): <T>(source: Source<T>) => Promise<T[]>;
export function collectInto<C extends Collection>(target: C): (source: Source<Addable<C>>) => Promise<C>;
export function collectInto(target: Collection): (source: Source<unknown>) => Promise<Collection> {
  const add = adderTo(target);
  return consumer({ name: "collectInto" }, (cursor, name) => fill(cursor, name, target, add));
}
