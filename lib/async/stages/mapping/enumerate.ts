import { SKIPS, type Trait } from "../../../core/traits.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { Mapped } from "../../core/cursors/sift.js";
import { bareStage } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe("ab", enumerate, collect); // => [[0, "a"], [1, "b"]]
 */
export function enumerate<T>(source: Source<T>): AsyncIterable<[number, T]> {
  return bareStage({ name: "enumerate", passesSkips: true }, source, (source, open) => new Enumerate(open(source)));
}

class Enumerate<T> extends Mapped<T, number, [number, T]> {
  private index = 0;

  constructor(source: AsyncCursor<T>) {
    super(
      source,
      () => this.index++,
      (index, item) => [index, item],
    );
  }

  override has(trait: Trait): boolean {
    return trait === SKIPS || this.source.has(trait);
  }

  override *advance(n: number): Task<number> {
    const passed = yield* this.source.advance(n);
    this.index += passed;
    return passed;
  }
}
