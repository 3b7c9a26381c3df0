import { primitiveOf } from "./keys.js";

/** A number as decimal types write it. */
const DECIMAL = /^(-?\d+)(?:\.(\d+))?(?:e([+-]\d+))?$|^-?Infinity$|^NaN$/;

/** Whether it is a string that `<` and `Number` would take for 0, though it spells no number. */
export function isBlank(value: unknown): boolean {
  return typeof value === "string" && value.trim() === "";
}

/** Whether two keys, which `<` converts to `a` and `b`, are numerals or blank, and one is of a decimal type. */
export function areDecimals(a: string, b: string, keyA: unknown, keyB: unknown): boolean {
  // An ObjectId is text, though its 24 hexadecimal digits may happen to be decimal ones.
  const fits = (text: string, other: string): boolean =>
    DECIMAL.test(text) || (isBlank(text) && !/^\d{24}$/.test(other));
  return fits(a, b) && fits(b, a) && [keyA, keyB].some(hasStringValue);
}

function hasStringValue(key: unknown): boolean {
  return typeof key === "object" && !(key instanceof String) && typeof primitiveOf(key) === "string";
}

/** -1, 0 or 1, by the numbers that two strings spell. It is NaN if one spells none. */
export function compareNumerals(a: string, b: string): number {
  if (isBlank(a) || isBlank(b)) return NaN;
  const gap = Number(a) - Number(b);
  if (gap !== 0 || Number(a) === 0) return Math.sign(gap);
  // "9007199254740993" and "9007199254740992" are the same double.
  const [x, y] = [a, b].map((numeral) => DECIMAL.exec(numeral));
  if (!x || !y) return 0;
  return Math.sign(Number(scaled(x, y) - scaled(y, x)));
}

/** A numeral times the power of ten that makes both it and `other` whole. */
function scaled(numeral: RegExpExecArray, other: RegExpExecArray): bigint {
  const places = ([, , fraction = "", exponent = "0"]: RegExpExecArray): number => fraction.length - Number(exponent);
  return BigInt(numeral[1]! + (numeral[2] ?? "") + "0".repeat(Math.max(0, places(other) - places(numeral))));
}
