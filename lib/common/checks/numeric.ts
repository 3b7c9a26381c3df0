import { fail } from "../../core/checks.js";

/**
 * The type of a sum or a product of items of type `T`. With no items the result is `Empty`, a number even for bigints.
 */
export type Total<T, Empty extends number> = [T] extends [number]
  ? number
  : [T] extends [bigint]
    ? bigint | Empty
    : number | bigint;

/** What a message calls the values of `sumBy` and `meanBy`. */
export const RESULTS = "the results of f";

/** Throws for a value that `+` or `*` would coerce, or whose type differs from that of the earlier values. */
export function checkOperand(name: string, value: unknown, kind: "number" | "bigint", what = "items"): void {
  if (typeof value !== kind) fail(TypeError, name, what, "all numbers or all bigints", value);
}

/** Throws for anything but a number. That includes bigints, since their mean need not be an integer. */
export function checkAveraged(name: string, value: unknown, what = "items"): asserts value is number {
  if (typeof value !== "number") fail(TypeError, name, what, "numbers", value);
}
