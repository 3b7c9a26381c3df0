import { checkPositive } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { Sliding } from "./sliding.js";

/**
 * @example
 * await pipe(range(4), windows(3), collect); // => [[0, 1, 2], [1, 2, 3]]
 */
export function windows(size: number): <T>(source: Source<T>) => AsyncIterable<T[]> {
  checkPositive("windows", "size", size);
  return stage(
    { name: "windows", passesSkips: true, reading: "holds" },
    (source, open) => new Sliding("windows", open(source), size - 1, (held) => held.slice()),
  );
}
