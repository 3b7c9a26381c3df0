import { show } from "../../core/checks.js";
import { hasNoPlace, isDescending, plainKey, type Parts, type PlainKey } from "./keys.js";

export type { Ordered } from "./keys.js";

/** Negative if `a` comes first, positive if `b` does, and zero for a tie. */
export type Comparator<T> = (a: T, b: T) => number;

export type Direction = typeof RISING | typeof FALLING;

export const RISING = 1;
export const FALLING = -1;

/** The flag that keeps a numeral such as "10" from being compared with a number. */
export const STRICT = true;

/** One function for each operation, since engines inline a callee best when it is always the same one. */
const comparators = /* @__PURE__ */ new Map<string, Comparator<unknown>>();

/** Natural order as a comparator, whose errors name the operation. */
export function naturalOrder(name: string): Comparator<unknown> {
  let compare = comparators.get(name);
  if (compare) return compare;
  compare = (a, b) => {
    if (typeof a === "number" && typeof b === "number") {
      if (a < b) return -1;
      if (a > b) return 1;
      if (a === b) return 0;
    }
    return compareNatural(a, b, name);
  };
  comparators.set(name, compare);
  return compare;
}

/** The same with the greatest first. */
export function fallingOrder(name: string): Comparator<unknown> {
  return (a, b) => compareNatural(a, b, name, FALLING);
}

/**
 * The order of `<`, but `null` comes first and arrays compare part by part. `FALLING` reverses all that. In either
 * direction, and at any depth, values without a place come last.
 */
export function compareNatural(
  a: unknown,
  b: unknown,
  name: string,
  direction: Direction = RISING,
  isStrict = false,
): number {
  // Small enough to be inlined, so that numbers and strings pay for nothing else.
  if (typeof a === "number" && typeof b === "number") {
    if (a < b) return -direction;
    if (a > b) return direction;
    if (a === b) return 0;
  } else if (typeof a === "string" && typeof b === "string") {
    return a < b ? -direction : a === b ? 0 : direction;
  }
  return compareOthers(a, b, name, direction, isStrict);
}

function compareOthers(a: unknown, b: unknown, name: string, direction: Direction, isStrict: boolean): number {
  if (typeof a === "bigint" && typeof b === "bigint") return a < b ? -direction : a > b ? direction : 0;
  return comparePlain(plainKey(a, name), plainKey(b, name), name, direction, isStrict);
}

function comparePlain(a: PlainKey, b: PlainKey, name: string, direction: Direction, isStrict: boolean): number {
  if (isDescending(a) || isDescending(b)) {
    if (!isDescending(a) || !isDescending(b)) failPair(name, a, b, "wrap the key of every item, or of none");
    return compareNatural(a.value, b.value, name, -direction as Direction, isStrict);
  }
  if (hasNoPlace(a) || hasNoPlace(b)) return Number(hasNoPlace(a)) - Number(hasNoPlace(b));
  if (a === null || b === null) return a === b ? 0 : a === null ? -direction : direction;
  if (typeof a === "object" || typeof b === "object") {
    if (typeof a !== typeof b) failPair(name, a, b, "make every key an array, or none");
    return compareParts(a as Parts, b as Parts, name, direction, isStrict);
  }
  if (!isStrict || (typeof a === "string") === (typeof b === "string")) {
    if (a! < b!) return -direction;
    if (a! > b!) return direction;
    // A word is neither less than a number, nor greater, nor equal.
    if (a! <= b!) return 0;
  }
  failPair(name, a, b, "convert one with Number or String, and write null for a missing value");
}

function compareParts(a: Parts, b: Parts, name: string, direction: Direction, isStrict: boolean): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    const order = compareNatural(a[index], b[index], name, direction, isStrict);
    if (order !== 0) return order;
  }
  return a.length === b.length ? 0 : a.length < b.length ? -direction : direction;
}

function failPair(name: string, a: PlainKey, b: PlainKey, advice: string): never {
  throw new TypeError(`${name}: cannot compare ${showKey(a)} with ${showKey(b)}; ${advice}`);
}

/** Writes a key for a message, with the first few of its parts. */
export function showKey(key: unknown, depth = 3): string {
  if (depth > 0 && isDescending(key)) return `descending(${showKey(key.value, depth - 1)})`;
  if (key instanceof Date) return key.toJSON() ?? "Invalid Date";
  if (depth === 0 || !Array.isArray(key)) return show(key);
  const parts = Array.from(key.slice(0, 5), (part) => showKey(part, depth - 1));
  return `[${parts.join(", ")}${key.length > 5 ? ", …" : ""}]`;
}
