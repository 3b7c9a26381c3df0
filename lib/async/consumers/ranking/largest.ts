import { FALLING, type Ordered } from "../../../ordering/order.js";
import { checkCountAlone } from "../../../ordering/ranking.js";
import type { Source } from "../../core/types.js";
import { ranked } from "./ranked.js";

/**
 * @example
 * await pipe([5, NaN, 1, 4, 2], largest(2)); // => [5, 4]
 */
export function largest(k: number): <T extends Ordered>(source: Source<T>) => Promise<T[]>;
export function largest(k: number, ...more: unknown[]): <T extends Ordered>(source: Source<T>) => Promise<T[]> {
  checkCountAlone("largest", k, more);
  return ranked("largest", k, FALLING);
}
