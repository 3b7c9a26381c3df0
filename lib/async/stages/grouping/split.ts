import { checkFunction } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { Runs } from "./runs.js";

/**
 * @example
 * await pipe([1, 0, 0, 2], split(async (x) => x === 0), collect); // => [[1], [], [2]]
 */
export function split<T>(
  predicate: (item: T) => unknown,
): <U extends T>(source: Source<U> & Source<T>) => AsyncIterable<U[]>;
export function split<T>(predicate: (item: T) => unknown): (source: Source<T>) => AsyncIterable<T[]> {
  checkFunction("split", "predicate", predicate);
  return stage(
    { name: "split" },
    (source, open) =>
      new Runs<T, T[]>(open(source), predicate, [], (piece, isSeparator, item) => {
        if (isSeparator || !piece) return [];
        piece.push(item);
        return piece;
      }),
  );
}
