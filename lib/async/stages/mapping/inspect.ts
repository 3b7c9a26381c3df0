import { checkFunction } from "../../../core/checks.js";
import { Mapped } from "../../core/cursors/sift.js";
import { stage } from "../../core/stage.js";
import type { KeepingStage, Source } from "../../core/types.js";

/**
 * {@inheritDoc} Each call is awaited before its item is passed on.
 * @example
 * const seen: number[] = [];
 * await pipe([1, 2, 3], inspect(async (x) => seen.push(x)), nth(1)); // => 2
 * seen; // => [1, 2]
 */
export function inspect<T>(f: (item: T) => unknown): KeepingStage<T>;
export function inspect<T>(f: (item: T) => unknown): (source: Source<T>) => AsyncIterable<T> {
  checkFunction("inspect", "f", f);
  return stage({ name: "inspect" }, (source, open) => new Mapped(open(source), f, (_, item) => item));
}
