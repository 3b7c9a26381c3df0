import { checkOperand } from "../../common/checks/numeric.js";

/** Adds to a running total, which is `undefined` until the first value has set its kind. */
export function plus(name: string, total: unknown, value: unknown, what?: string): unknown {
  const start = total ?? (typeof value === "bigint" ? 0n : 0);
  if (typeof value === "number" && typeof start === "number") return start + value;
  checkOperand(name, value, typeof start === "bigint" ? "bigint" : "number", what);
  return (start as number) + (value as number);
}
