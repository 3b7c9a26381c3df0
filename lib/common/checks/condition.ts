import { fail } from "../../core/checks.js";

/** Checks the arguments of `when`. A predicate as the condition would always count as true. */
export function checkWhen(condition: unknown, stage: unknown): void {
  if (typeof condition === "function") fail(TypeError, "when", "condition", "a value, not a function", condition);
  if (typeof stage !== "function") fail(TypeError, "when", "stage", "a function", stage);
}
