import { sameValueZero } from "../../../common/equality.js";
import { refuseExtra } from "../../../core/checks.js";
import type { Source } from "../../core/types.js";
import { equality } from "./comparison.js";

/**
 * @example
 * await pipe([0, 1], ne(range(3))); // => true
 */
export function ne<T>(other: Source<NoInfer<T>>): (source: Source<T>) => Promise<boolean>;
export function ne<T>(other: Source<NoInfer<T>>, ...more: unknown[]): (source: Source<T>) => Promise<boolean> {
  refuseExtra("ne", more, "eqWith");
  return equality("ne", other, sameValueZero, false);
}
