import { fail } from "../core/checks.js";
import { adviceOnUnordered } from "./advice.js";

// A registered symbol, so that one copy of the library recognises the keys of another. For its type, see protocol.ts.
declare global {
  interface StridewiseKeys {
    readonly descending: unique symbol;
  }
}

export const DESCENDING: StridewiseKeys["descending"] = /* @__PURE__ */ Symbol.for("stridewise.descending") as never;

export const COLLATED: unique symbol = /* @__PURE__ */ Symbol.for("stridewise.collated");

type Scalar = number | bigint | string | boolean;

/**
 * A value that natural order can compare: a number, bigint, string, boolean or Date, an object that converts to one of
 * those, `null`, `undefined`, a result of `descending` or `collated`, or an array of any of these.
 *
 * @category Ordering
 */
export type Ordered =
  | Scalar
  | Date
  | null
  | undefined
  | Descending
  | readonly Ordered[]
  | (ArrayBufferView & ArrayLike<number | bigint>)
  | { valueOf(): Scalar }
  | { [Symbol.toPrimitive](hint: "number"): Scalar };

/**
 * A key in reverse order: the result of `descending`.
 *
 * @category Ordering
 */
export interface Descending {
  readonly [DESCENDING]: true;
  readonly value: Ordered;
}

/** The result of `collated`. It carries its own comparison, so a bundle that never calls `collated` omits that code. */
export interface Collated {
  readonly text: string;
  readonly collator: Intl.Collator;
  [COLLATED](other: Collated, name: string): number;
}

/** A key after conversion. The parts of an array are not yet converted. */
export type PlainKey = Scalar | null | undefined | Descending | Collated | KeyParts;

export type KeyParts = ArrayLike<unknown>;

export function isDescending(key: unknown): key is Descending {
  return typeof key === "object" && key !== null && DESCENDING in key;
}

export function isCollated(key: unknown): key is Collated {
  return typeof key === "object" && key !== null && COLLATED in key;
}

/** Whether a key is `undefined` or NaN. An invalid Date has been converted to NaN by now. */
export function hasNoPlace(key: unknown): boolean {
  return key === undefined || key !== key;
}

export function timeOrItself(key: unknown): unknown {
  return key instanceof Date ? key.valueOf() : key;
}

interface Convertible {
  [Symbol.toPrimitive]?: ((hint: string) => unknown) | undefined;
  valueOf?: (() => unknown) | undefined;
  toString?: (() => unknown) | undefined;
}

/** Converts a key as `<` would, but keeps an array as an array. Throws for an object with no comparable value. */
export function plainKey(key: unknown, name: string): PlainKey {
  if (isPrimitive(key)) return key;
  if (key instanceof Date) return key.valueOf();
  return isDescending(key) || isCollated(key) ? key : convertKey(key, name);
}

/** Converts an object with the hint "number". An object that has no primitive value is returned unchanged. */
export function primitiveOf(key: unknown): unknown {
  const object = key as Convertible;
  const convert = object[Symbol.toPrimitive];
  return convert ? convert.call(key, "number") : object.valueOf ? object.valueOf() : key;
}

function convertKey(key: unknown, name: string): PlainKey {
  const value = primitiveOf(key);
  if (isPrimitive(value)) return value;
  if (Array.isArray(key) || (ArrayBuffer.isView(key) && "length" in key)) return key as KeyParts;
  // Recognise the default `toString` by its result, since each realm has its own function.
  const text = typeof key === "object" ? (key as Convertible).toString?.() : undefined;
  if (text !== undefined && isPrimitive(text) && text !== {}.toString.call(key)) return text;
  fail(TypeError, name, "what is compared", "a number, string, Date or array", key, adviceOnUnordered(name, key));
}

export function isPrimitive(value: unknown): value is Scalar | null | undefined {
  return value === null || (typeof value !== "object" && typeof value !== "function" && typeof value !== "symbol");
}
