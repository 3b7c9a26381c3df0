import { fail } from "../core/checks.js";

/** What `collectInto` can add to. */
export type Collection = unknown[] | Set<unknown> | Map<unknown, unknown>;

/** The type of the items that can be added to a collection. */
export type Addable<C> = C extends Map<infer K, infer V> ? readonly [K, V] : C extends Iterable<infer T> ? T : never;

/** The result of `toObject` for entries of type `E`. If the keys are a finite union, each property is optional. */
export type ObjectOf<E extends readonly [PropertyKey, unknown]> =
  Partial<Record<E[0], 1>> extends Record<E[0], 1 | undefined> ? Record<E[0], E[1]> : { [P in E as P[0]]?: P[1] };

type Pair = readonly [unknown, unknown];

/** Adds one item to a target. It gets the consumer's name for its messages. */
export type Add<C, T = unknown> = (target: C, item: T, name: string) => void;

function addToArray(array: unknown[], item: unknown): void {
  array.push(item);
}

export function addToSet(set: Set<unknown>, item: unknown): void {
  set.add(item);
}

/** Accepts any object as an entry, as `new Map` does. */
function checkEntry(name: string, entry: unknown): void {
  if (!Array.isArray(entry) && Object(entry) !== entry) fail(TypeError, name, "items", "[key, value] entries", entry);
}

export function addToMap(map: Map<unknown, unknown>, entry: Pair, name: string): void {
  checkEntry(name, entry);
  map.set(entry[0], entry[1]);
}

export function addToObject(object: Record<PropertyKey, unknown>, entry: Pair, name: string): void {
  checkEntry(name, entry);
  const key = entry[0] as PropertyKey;
  const value = entry[1];
  // Assignment is faster. But assigning "__proto__" sets the prototype, and assigning "toString" throws if
  // `Object.prototype` is frozen.
  if (!(key in Object.prototype)) object[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** Throws for anything but a pair. That includes a longer tuple, whose other elements would be lost. */
export function checkPair(name: string, pair: Pair): void {
  if (!(Array.isArray(pair) || Object(pair) === pair) || pair.length !== 2)
    fail(TypeError, name, "items", "pairs", pair);
}

export function addToColumns(columns: [unknown[], unknown[]], pair: Pair, name: string): void {
  checkPair(name, pair);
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

export function addToFold<K, T, A>(
  folds: Map<K, A>,
  key: K,
  item: T,
  init: () => A,
  f: (accumulator: A, item: T) => A,
): void {
  const soFar = folds.get(key) as A;
  folds.set(key, f(soFar !== undefined || folds.has(key) ? soFar : init(), item));
}

/** Checks the target of `collectInto`, and returns its adder. The tag identifies a Set or a Map from another realm. */
export function adderTo<C extends Collection>(target: C): Add<C> {
  const tag = (target as Partial<Set<unknown>> | undefined)?.[Symbol.toStringTag];
  if (Array.isArray(target)) return addToArray as Add<Collection>;
  if (target instanceof Set || tag === "Set") return addToSet as Add<Collection>;
  if (target instanceof Map || tag === "Map") return addToMap as Add<Collection>;
  fail(TypeError, "collectInto", "target", "an array, a Set or a Map", target);
}
