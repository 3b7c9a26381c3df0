import { chunksIn } from "../../../common/arithmetic/layout.js";
import { stridesAtOnce } from "../../../common/arithmetic/sizes.js";
import { checkRoom } from "../../../common/buffers/checkRoom.js";
import { checkPositive } from "../../../core/checks.js";
import type { Side } from "../../../core/bounds.js";
import { END } from "../../../core/cursor.js";
import { pullInto, type AsyncCursor, type Pulled } from "../../core/cursor.js";
import { stage, StageCursor } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { Source } from "../../core/types.js";
import { isWait } from "../../core/wait.js";

/**
 * Cost: {@inheritDoc} It buffers one chunk.
 * @example
 * await pipe(range(5), chunks(2), collect); // => [[0, 1], [2, 3], [4]]
 */
export function chunks(size: number): <T>(source: Source<T>) => AsyncIterable<T[]> {
  return chunksOf("chunks", size, 1);
}

/** @param shortest The fewest items that still make a chunk: 1 or `size`. */
export function chunksOf(name: string, size: number, shortest: number): <T>(source: Source<T>) => AsyncIterable<T[]> {
  checkPositive(name, "size", size);
  return stage({ name, passesSkips: true }, (source, open) => new Chunks(name, open(source), size, shortest));
}

class Chunks<T> extends StageCursor<T, T[]> {
  /** The chunk that is being filled. */
  private chunk: T[] | undefined = undefined;

  constructor(
    private readonly name: string,
    protected source: AsyncCursor<T>,
    private readonly size: number,
    private readonly shortest: number,
  ) {
    super();
  }

  pull(): Pulled<T[]> {
    if (!this.chunk) checkRoom(this.name, this.source, this.size);
    const chunk = (this.chunk ??= []);
    const filled = pullInto(this.source, chunk, this.size - chunk.length);
    if (isWait(filled)) return filled;
    this.chunk = undefined;
    return chunk.length < this.shortest ? END : chunk;
  }

  override *advance(n: number): Task<number> {
    const { size } = this;
    let passed = 0;
    while (passed < n) {
      const span = Math.min(n - passed, stridesAtOnce(size)) * size;
      const moved = yield* this.source.advance(span);
      passed += chunksIn(moved, size, this.shortest);
      if (moved < span) break;
    }
    return passed;
  }

  override bound(side: Side): number {
    return chunksIn(this.source.bound(side), this.size, this.shortest);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n * this.size);
  }
}
