import type { Side } from "../../core/bounds.js";
import { END, isEnd, type Cursor, type End } from "../../core/cursor.js";
import { exactSize } from "../../core/exhaust.js";
import { stage, StageCursor } from "../../core/stage.js";
import { isBackEnd, SIZED_BACK_END, type Trait } from "../../core/traits.js";

/**
 * Yields `[index, item]`, counting from zero. Items keep their index when they are read from the back.
 *
 * Cost: O(1) for each item. An advance is one advance of the source.
 *
 * @example
 * pipe(["a", "b"], enumerate, collect); // => [[0, "a"], [1, "b"]]
 * @category Mapping
 * @function
 */
export const enumerate: <T>(source: Iterable<T>) => Iterable<[number, T]> = /* @__PURE__ */ stage({
  name: "enumerate",
  isBare: true,
  passesSkips: true,
  make: (source, open) => new Enumerate(open(source)),
});

class Enumerate<T> extends StageCursor<T, [number, T]> {
  private index = 0;
  /** One past the index of the last remaining item. Set at the first step from the back. */
  private limit: number | undefined = undefined;

  constructor(protected source: Cursor<T>) {
    super();
  }

  pull(back?: boolean): [number, T] | End {
    const index = back ? this.retreat(1) : this.index++;
    const item = this.source.pull(back);
    return isEnd(item) ? END : [index, item];
  }

  override advance(n: number, back?: boolean): number {
    if (back) this.retreat(n);
    const passed = this.source.advance(n, back);
    if (!back) this.index += passed;
    return passed;
  }

  override bound(side: Side): number {
    return this.source.bound(side);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n);
  }

  override has(trait: Trait): boolean {
    return isBackEnd(trait) ? this.source.has(SIZED_BACK_END) : super.has(trait);
  }

  private retreat(n: number): number {
    return (this.limit = (this.limit ?? this.index + exactSize("enumerate", this.source)) - n);
  }
}
