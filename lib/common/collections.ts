import { fail } from "../core/checks.js";

/** What `collectInto` can add to. */
export type Collection = unknown[] | Set<unknown> | Map<unknown, unknown>;

/** The items that a collection takes. */
export type Addable<C> = C extends Map<infer K, infer V> ? readonly [K, V] : C extends Iterable<infer T> ? T : never;

type Pair = readonly [unknown, unknown];

/** Adds one item to a target. It gets the consumer's name for its messages. */
export type Add<C, T = unknown> = (target: C, item: T, name: string) => void;

function addToArray(array: unknown[], item: unknown): void {
  array.push(item);
}

export function addToSet(set: Set<unknown>, item: unknown): void {
  set.add(item);
}

/** Takes any object as an entry, as `new Map` does. */
export function addToMap(map: Map<unknown, unknown>, entry: Pair, name: string): void {
  if (Object(entry) !== entry) fail(TypeError, name, "items", "[key, value] entries", entry);
  map.set(entry[0], entry[1]);
}

/** Refuses a longer tuple too, whose other elements would be lost. */
export function addToColumns(columns: [unknown[], unknown[]], pair: Pair, name: string): void {
  if (Object(pair) !== pair || pair.length !== 2) fail(TypeError, name, "items", "pairs", pair);
  columns[0].push(pair[0]);
  columns[1].push(pair[1]);
}

export function addToGroup<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function addToCount<K>(counts: Map<K, number>, key: K): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

/** Checks the target of `collectInto` and picks the way to add to it. The tag knows a Set or a Map of another realm. */
export function adderTo<C extends Collection>(target: C): Add<C> {
  const tag = (target as Partial<Set<unknown>> | undefined)?.[Symbol.toStringTag];
  if (Array.isArray(target)) return addToArray as Add<Collection>;
  if (target instanceof Set || tag === "Set") return addToSet as Add<Collection>;
  if (target instanceof Map || tag === "Map") return addToMap as Add<Collection>;
  fail(TypeError, "collectInto", "target", "an array, a Set or a Map", target);
}
