import { show } from "../core/checks.js";
import { shorten } from "../core/describing.js";
import { adviceOnNumerals } from "./advice.js";
import { COLLATED, hasNoPlace, isCollated, isDescending, plainKey, type KeyParts, type PlainKey } from "./keys.js";
import { areDecimals, compareNumerals, isBlank } from "./numerals.js";

export type { Ordered } from "./keys.js";

/** Negative if `a` comes first, positive if `b` does, and zero for a tie. */
export type Comparator<T> = (a: T, b: T) => number;

export type Direction = typeof RISING | typeof FALLING;

export const RISING = 1;
export const FALLING = -1;

/** The flag that keeps a numeral such as "10" from being compared with a number. */
export const STRICT = true;

/**
 * What a pass has learnt about its keys, or about one part of them. `<` compares two strings as text, but a string and
 * a number by value, which allows a cycle: "10" < "9" < 9.5 < "10". So once a pass has relied on one of the two ways,
 * it must keep to that way.
 */
interface Field {
  readonly name: string;
  readonly isStrict: boolean;
  /** Undefined until a string is compared with a number, or two strings order differently as text and by value. */
  isByValue: boolean | undefined;
  parts: Field[] | undefined;
}

function newField(name: string, isStrict: boolean): Field {
  return { name, isStrict, isByValue: undefined, parts: undefined };
}

/**
 * Natural order for the keys of one pass: the order of `<`, but `null` comes first and arrays compare part by part.
 * `FALLING` reverses all that. `undefined` and NaN come last in either direction, also inside arrays.
 */
export function passOrder(name: string, direction: Direction = RISING, isStrict = false): Comparator<unknown> {
  const field = newField(name, isStrict);
  return (a, b) => compareKeys(a, b, direction, field);
}

/** Natural order for pairs that are independent of each other, such as those that `cmp` compares. */
export function naturalOrder(name: string): Comparator<unknown> {
  const ofOneKind = columnOrder(RISING);
  // Comparing two numbers or two strings cannot throw, so they need no `Field` of their own.
  return (a, b) =>
    (typeof a === "number" && typeof b === "number") || (typeof a === "string" && typeof b === "string")
      ? ofOneKind(a, b)
      : compareKeys(a, b, RISING, newField(name, false));
}

/** Natural order for keys that are known to be of one type. It never throws, and compares all strings as text. */
export function columnOrder(direction: Direction): Comparator<unknown> {
  const field = newField("", false);
  field.isByValue = false;
  return (a, b) => compareKeys(a, b, direction, field);
}

function compareKeys(a: unknown, b: unknown, direction: Direction, field: Field): number {
  // Keep this small enough to be inlined, so that numbers and plain strings stay fast.
  if (typeof a === "number" && typeof b === "number") {
    if (a < b) return -direction;
    if (a > b) return direction;
    if (a === b) return 0;
  } else if (typeof a === "string" && typeof b === "string" && field.isByValue === false) {
    return a < b ? -direction : a === b ? 0 : direction;
  }
  return compareOthers(a, b, direction, field);
}

function compareOthers(keyA: unknown, keyB: unknown, direction: Direction, field: Field): number {
  if (typeof keyA === "bigint" && typeof keyB === "bigint")
    return keyA < keyB ? -direction : keyA > keyB ? direction : 0;
  const a = plainKey(keyA, field.name);
  const b = plainKey(keyB, field.name);
  if (isDescending(a) || isDescending(b)) {
    if (!isDescending(a) || !isDescending(b)) failPair(field, a, b, WRAP_ALL);
    return compareKeys(a.value, b.value, -direction as Direction, field);
  }
  if (hasNoPlace(a) || hasNoPlace(b)) return Number(hasNoPlace(a)) - Number(hasNoPlace(b));
  if (a === null || b === null) return a === b ? 0 : a === null ? -direction : direction;
  if (typeof a === "object" || typeof b === "object") {
    if (isCollated(a) && isCollated(b)) return direction * a[COLLATED](b, field.name);
    if (isCollated(a) || isCollated(b)) failPair(field, a, b, WRAP_ALL);
    if (typeof a !== typeof b) failPair(field, a, b, "; make every key an array, or none");
    return compareParts(a as KeyParts, b as KeyParts, direction, field);
  }
  if (typeof a === "string" && typeof b === "string") return direction * compareStrings(a, b, keyA, keyB, field);
  const isMixed = typeof a === "string" || typeof b === "string";
  // A non-numeric string is neither less than a number, nor greater, nor equal.
  const order = a! < b! ? -direction : a! > b! ? direction : a! <= b! ? 0 : NaN;
  if (order !== order || (isMixed && (field.isStrict || isBlank(a) || isBlank(b))))
    failPair(field, a, b, "; convert one with Number or String, and write null for a missing value");
  if (isMixed) goByValue(field, a, b);
  return order;
}

const WRAP_ALL = "; wrap the key of every item, or of none";

/** `keyA` and `keyB` are the keys before their conversion to `a` and `b`. */
function compareStrings(a: string, b: string, keyA: unknown, keyB: unknown, field: Field): number {
  if (a === b) return 0;
  const asText = a < b ? -1 : 1;
  const byValue = compareNumerals(a, b);
  if (byValue === asText) return asText;
  if (areDecimals(a, b, keyA, keyB)) goByValue(field, a, b);
  if (!(field.isByValue ??= false)) return asText;
  if (byValue !== byValue) failPair(field, a, b, ` by value${adviceOnNumerals(field.name) ?? ""}`);
  return byValue;
}

function goByValue(field: Field, a: PlainKey, b: PlainKey): void {
  if (!(field.isByValue ??= true))
    failPair(field, a, b, ` by value, since other strings were compared as text${adviceOnNumerals(field.name) ?? ""}`);
}

function compareParts(a: KeyParts, b: KeyParts, direction: Direction, field: Field): number {
  const shared = Math.min(a.length, b.length);
  const parts = (field.parts ??= []);
  for (let index = 0; index < shared; index++) {
    const part = a[index];
    // Avoids making a `Field` for each byte that two long buffers share.
    if (typeof part === "number" && part === b[index]) continue;
    const order = compareKeys(part, b[index], direction, (parts[index] ??= newField(field.name, field.isStrict)));
    if (order !== 0) return order;
  }
  return a.length === b.length ? 0 : a.length < b.length ? -direction : direction;
}

function failPair(field: Field, a: PlainKey, b: PlainKey, ending: string): never {
  throw new TypeError(`${field.name}: cannot compare ${showKey(a)} with ${showKey(b)}${ending}`);
}

/** Formats a key for a message. Of an array, it shows the first few parts. */
export function showKey(key: unknown, depth = 3): string {
  if (depth > 0 && isDescending(key)) return `descending(${showKey(key.value, depth - 1)})`;
  if (isCollated(key)) return `collated(${show(key.text)})`;
  if (key instanceof Date) return key.toJSON() ?? "Invalid Date";
  if (depth === 0 || !Array.isArray(key)) return show(key);
  const parts = Array.from(key.slice(0, 5), (part) => showKey(part, depth - 1));
  return `[${shorten(parts.join(", ") + (key.length > 5 ? ", …" : ""), 100)}]`;
}
