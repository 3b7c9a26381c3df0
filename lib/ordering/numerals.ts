import { primitiveOf } from "./keys.js";

/** A number in the format that decimal classes print. */
const DECIMAL = /^(-?\d+)(?:\.(\d+))?(?:e([+-]\d+))?$|^-?Infinity$|^NaN$/;

/** Whether a value is an empty or whitespace string, which `<` and `Number` would treat as 0. */
export function isBlank(value: unknown): boolean {
  return typeof value === "string" && value.trim() === "";
}

/** Whether `a` and `b`, the converted keys, are numeric or blank, and at least one key is a decimal object. */
export function areDecimals(a: string, b: string, keyA: unknown, keyB: unknown): boolean {
  // An ObjectId is text, though its 24 hexadecimal digits may happen to be decimal ones.
  const fits = (text: string, other: string): boolean =>
    DECIMAL.test(text) || (isBlank(text) && !/^\d{24}$/.test(other));
  return fits(a, b) && fits(b, a) && [keyA, keyB].some(hasStringValue);
}

function hasStringValue(key: unknown): boolean {
  return typeof key === "object" && !(key instanceof String) && typeof primitiveOf(key) === "string";
}

/** Compares two strings as numbers, and returns -1, 0 or 1. Returns NaN if either is not a number. */
export function compareNumerals(a: string, b: string): number {
  if (isBlank(a) || isBlank(b)) return NaN;
  const gap = Number(a) - Number(b);
  if (gap !== 0 || Number(a) === 0) return Math.sign(gap);
  // "9007199254740993" and "9007199254740992" are the same double.
  const [x, y] = [a, b].map((numeral) => DECIMAL.exec(numeral));
  if (!x || !y) return 0;
  return Math.sign(Number(scaled(x, y) - scaled(y, x)));
}

/** Multiplies a numeral by the power of ten that makes both it and `other` integers. */
function scaled(numeral: RegExpExecArray, other: RegExpExecArray): bigint {
  const places = ([, , fraction = "", exponent = "0"]: RegExpExecArray): number => fraction.length - Number(exponent);
  return BigInt(numeral[1]! + (numeral[2] ?? "") + "0".repeat(Math.max(0, places(other) - places(numeral))));
}
