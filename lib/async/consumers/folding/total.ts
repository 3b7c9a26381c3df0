import { checkFinite } from "../../../core/exhaust.js";
import { checkOperand } from "../../../common/checks/numeric.js";
import type { AsyncCursor } from "../../core/cursor.js";

/** Combines numbers, or bigints, with an operator that works on both. */
export async function total(
  cursor: AsyncCursor<unknown>,
  name: string,
  empty: number,
  combine: (a: number, b: number) => number,
  what?: string,
): Promise<number | bigint> {
  checkFinite(name, cursor);
  let result = empty;
  let kind: "number" | "bigint" | undefined;
  await cursor.feed((item) => {
    if (typeof item !== "number" || kind !== "number") {
      if (!kind && typeof item === "bigint") result = BigInt(empty) as never;
      checkOperand(name, item, (kind ??= typeof item === "bigint" ? "bigint" : "number"), what);
    }
    result = combine(result, item as number);
    return false;
  });
  return result;
}
