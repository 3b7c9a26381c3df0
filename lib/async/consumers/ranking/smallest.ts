import { RISING, type Ordered } from "../../../ordering/order.js";
import { checkCountAlone } from "../../../ordering/ranking.js";
import type { Source } from "../../core/types.js";
import { ranked } from "./ranked.js";

/**
 * @example
 * await pipe([5, NaN, 1, 4, 2], smallest(2)); // => [1, 2]
 */
export function smallest(k: number): <T extends Ordered>(source: Source<T>) => Promise<T[]>;
export function smallest(k: number, ...more: unknown[]): <T extends Ordered>(source: Source<T>) => Promise<T[]> {
  checkCountAlone("smallest", k, more);
  return ranked("smallest", k, RISING);
}
