import { fail } from "../../core/checks.js";

/** A predicate as the condition of `when` would always count as true. */
export function checkCondition(condition: unknown): void {
  if (typeof condition === "function") fail(TypeError, "when", "condition", "a value, not a function", condition);
}

export function checkWhen(condition: unknown, stage: unknown): void {
  checkCondition(condition);
  if (typeof stage !== "function") fail(TypeError, "when", "stage", "a function", stage);
}
