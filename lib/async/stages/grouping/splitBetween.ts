import { checkFunction } from "../../../core/checks.js";
import { END, isEnd, type End } from "../../../core/cursor.js";
import { stage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { Runs } from "./runs.js";

/**
 * @example
 * await pipe([1, 2, 7], splitBetween(async (a, b) => b - a > 1), collect); // => [[1, 2], [7]]
 */
export function splitBetween<T>(
  predicate: (previous: T, item: T) => unknown,
): <U extends T>(source: Source<U> & Source<T>) => AsyncIterable<U[]>;
export function splitBetween<T>(
  predicate: (previous: T, item: T) => unknown,
): (source: Source<T>) => AsyncIterable<T[]> {
  checkFunction("splitBetween", "predicate", predicate);
  return stage({ name: "splitBetween" }, (source, open) => {
    let previous: T | End = END;
    const cutsBefore = (item: T): unknown => !isEnd(previous) && predicate(previous, item);
    return new Runs<T, T[]>(open(source), cutsBefore, undefined, (piece, isCut, item) => {
      previous = item;
      if (isCut || !piece) return [item];
      piece.push(item);
      return piece;
    });
  });
}
