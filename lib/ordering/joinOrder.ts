import { fail } from "../core/checks.js";
import { hasNoPlace, isDescending, plainKey, timeOrItself } from "./keys.js";
import { compareNumerals } from "./numerals.js";
import { passOrder, RISING, STRICT } from "./order.js";

const NAME = "joinSorted";

/** How a join compares its keys. `Later` is what the async entry returns while a comparison is pending. */
export interface JoinOrder<Later> {
  /** After a `Later`, it is called again with the same pair. */
  compare(a: unknown, b: unknown): number | Later;
  /** Whether a key can match: as in SQL, no part of it may be missing. */
  isComplete(key: unknown): boolean;
  /** Advice for the error when `key` came after `previous` but is less. */
  advise(previous: unknown, key: unknown, keyName: string): string;
  readonly isNatural: boolean;
}

export function naturalJoinOrder(): JoinOrder<never> {
  return {
    // Strings of digits sort as text among themselves, so a join with numbers would miss matches. `STRICT` throws
    // instead.
    compare: passOrder(NAME, RISING, STRICT),
    isComplete: (key) => isComplete(key, (part) => plainKey(part, NAME)),
    advise(previous, key, keyName) {
      if (risesByValue(previous, key))
        return "numerals compare as text, so have both keys convert them with BigInt, or with Number if they have fractions";
      if (key === null) return `sort it with sortedBy(${keyName}), which puts null first`;
      return `sort it with sortedBy(${keyName}), or give the order that it has as { compare }`;
    },
    isNatural: true,
  };
}

/** The order of a user's `compare`, whose result has been through `checkAnswer`. */
export function givenJoinOrder<Later>(compare: (a: unknown, b: unknown) => number | Later): JoinOrder<Later> {
  return {
    compare,
    // With a user's `compare`, a key may be of any type. Do not convert it: the `valueOf` of a Temporal object throws.
    isComplete: (key) => isComplete(key, timeOrItself),
    advise: () => "compare must give the order that it has",
    isNatural: false,
  };
}

/**
 * Throws on a result that would be mistaken for a tie, such as `false` from `(a, b) => a > b` or NaN from `"a" - "b"`.
 */
export function checkAnswer(order: unknown): number {
  if (typeof order === "bigint" || (typeof order === "number" && order === order)) return Number(order);
  fail(TypeError, NAME, "the result of compare", "a number", order);
}

/** Whether a key is `null`, `undefined`, NaN or an invalid Date. */
export function isMissing(key: unknown): boolean {
  return key === null || hasNoPlace(timeOrItself(key));
}

function isComplete(key: unknown, convert: (key: unknown) => unknown): boolean {
  const plain = convert(key);
  if (isDescending(plain)) return isComplete(plain.value, convert);
  if (!Array.isArray(plain) && !ArrayBuffer.isView(plain)) return !isMissing(plain);
  const parts = plain as ArrayLike<unknown>;
  for (let index = 0; index < parts.length; index++) if (!isComplete(parts[index], convert)) return false;
  return true;
}

/** Whether the first parts in which two keys differ are numeric strings, and that of `a` is the smaller number. */
export function risesByValue(a: unknown, b: unknown): boolean {
  const [x, y] = firstDifference(a, b);
  return typeof x === "string" && typeof y === "string" && compareNumerals(x, y) < 0;
}

function firstDifference(a: unknown, b: unknown): [unknown, unknown] {
  if (isDescending(a) && isDescending(b)) return firstDifference(b.value, a.value);
  if (!Array.isArray(a) || !Array.isArray(b)) return [a, b];
  const index = a.findIndex((part, at) => timeOrItself(part) !== timeOrItself(b[at]));
  return firstDifference(a[index], b[index]);
}
