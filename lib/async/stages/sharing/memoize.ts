import { checkRoom } from "../../../common/buffers/checkRoom.js";
import { fromCursor } from "../../core/pipeline.js";
import { checkBareSource } from "../../core/sourceChecks.js";
import type { Task } from "../../core/task.js";
import type { Source } from "../../core/types.js";
import { SharedSource, Sharer } from "./sharedSource.js";

/**
 * {@inheritDoc} Any number of readers share one pass over the source, and they may read at the same time.
 * @example
 * const numbers = memoize(iter([1, 2]));
 * await Promise.all([collect(numbers), sum(numbers)]); // => [[1, 2], 3]
 */
export function memoize<T>(source: Source<T>): AsyncIterable<T> {
  checkBareSource("memoize", source);
  const kept: T[] = [];
  const shared = new SharedSource<T>("memoize", source, (item) => kept.push(item));
  return fromCursor({ name: "memoize", reading: "holds" }, () => new Replay(shared, kept));
}

class Replay<T> extends Sharer<T> {
  private index = 0;

  constructor(
    shared: SharedSource<T>,
    private readonly kept: readonly T[],
  ) {
    super(shared);
  }

  override *advance(n: number): Task<number> {
    const passed = Math.min(n, this.behind());
    this.index += passed;
    if (passed === n) return n;
    checkRoom("memoize", this.shared, n - passed);
    return passed + (yield* super.advance(n - passed));
  }

  protected behind(): number {
    return this.kept.length - this.index;
  }

  protected take(): T {
    return this.kept[this.index++] as T;
  }
}
