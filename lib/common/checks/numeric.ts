import { fail } from "../../core/checks.js";

/** The result of adding up or multiplying items of type `T`. With no items it is `Empty`, a number even for bigints. */
export type Total<T, Empty extends number> = [T] extends [number]
  ? number
  : [T] extends [bigint]
    ? bigint | Empty
    : number | bigint;

/** Refuses an item that `+` or `*` would coerce, or that is not of the kind of those before it. */
export function checkOperand(name: string, item: unknown, kind: "number" | "bigint"): void {
  if (typeof item !== kind) fail(TypeError, name, "items", "all numbers or all bigints", item);
}
