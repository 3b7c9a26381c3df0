import { chunksIn } from "../../common/arithmetic/layout.js";
import { stridesAtOnce } from "../../common/arithmetic/sizes.js";
import { checkRoom } from "../../common/buffers/checkRoom.js";
import type { Side } from "../../core/bounds.js";
import { checkPositive } from "../../core/checks.js";
import { chunkOf } from "../../core/chunking.js";
import { END, type Cursor, type End } from "../../core/cursor.js";
import { exactSize } from "../../core/exhaust.js";
import { BACK } from "../../core/flags.js";
import type { StagePlan } from "../../core/pipeline.js";
import { stage, StageCursor } from "../../core/stage.js";
import { FRONT_PRIORITY, isBackEnd, SIZED_BACK_END, type Trait } from "../../core/traits.js";

/**
 * Yields the items in fresh arrays of `size`. The last array is shorter if the number of items is not a multiple of
 * `size`.
 *
 * Cost: one pull for each item. An advance is one advance of the source. It has a back end if the source has a back end
 * and an exact size.
 *
 * @throws RangeError if `size` is not a positive integer.
 * @example
 * pipe(range(5), chunks(2), collect); // => [[0, 1], [2, 3], [4]]
 * pipe(range(1e12), chunks(3), rev, first); // => [999999999999]
 * @category Grouping
 */
export function chunks(size: number): <T>(source: Iterable<T>) => Iterable<T[]> {
  checkPositive("chunks", "size", size);
  return stage(CHUNKS, size);
}

const CHUNKS: StagePlan<number> = {
  name: "chunks",
  passesSkips: true,
  make: (source, open, size) => new Chunks("chunks", open(source), size, 1),
};

/** The largest chunk to preallocate. A larger one might stay mostly empty. */
const MAX_EXPECTED = 1024;

export class Chunks<T> extends StageCursor<T, T[]> {
  /** Set when a chunk comes up short. The source has then ended, and must not be read again. */
  private isDone = false;

  /** @param shortest The fewest items that still make a chunk: 1 or `size`. */
  constructor(
    private readonly name: string,
    protected source: Cursor<T>,
    private readonly size: number,
    private readonly shortest: number,
  ) {
    super();
  }

  pull(back?: boolean): T[] | End {
    if (this.isDone) return END;
    const { source } = this;
    const size = back ? this.sizeOfLast() : this.size;
    checkRoom(this.name, source, size);
    const chunk = chunkOf(source, size, size > MAX_EXPECTED ? 0 : size, back);
    this.isDone = chunk.length < size;
    return chunk.length < this.shortest ? END : back ? chunk.reverse() : chunk;
  }

  override advance(n: number, back?: boolean): number {
    if (back) return this.advanceBack(n);
    const { size } = this;
    let passed = 0;
    while (passed < n && !this.isDone) {
      const span = Math.min(n - passed, stridesAtOnce(size)) * size;
      const moved = this.source.advance(span);
      passed += chunksIn(moved, size, this.shortest);
      this.isDone = moved < span;
    }
    return passed;
  }

  override bound(side: Side): number {
    return this.isDone ? 0 : chunksIn(this.source.bound(side), this.size, this.shortest);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n * this.size);
  }

  override has(trait: Trait): boolean {
    return trait === FRONT_PRIORITY || (isBackEnd(trait) ? this.source.has(SIZED_BACK_END) : super.has(trait));
  }

  /** Skips the items at the back that do not make a chunk, and returns the size of the last chunk. */
  private sizeOfLast(): number {
    const odd = exactSize(this.name, this.source) % this.size;
    if (odd >= this.shortest) return odd;
    if (odd > 0) this.source.advance(odd, BACK);
    return this.size;
  }

  private advanceBack(n: number): number {
    const items = exactSize(this.name, this.source);
    const count = chunksIn(items, this.size, this.shortest);
    const passed = Math.min(n, count);
    if (items > 0) this.source.advance(items - (count - passed) * this.size, BACK);
    // Make the source reach its end, as a pull would.
    if (passed < n) this.source.advance(1, BACK);
    return passed;
  }
}
