import { LOWER, UPPER, type Side } from "../../../core/bounds.js";
import { MAX_COUNT } from "../../../core/checks.js";
import { isEnd } from "../../../core/cursor.js";
import { isMarkedReusable } from "../../../core/preview.js";
import { isPlain } from "../../../core/reading/isPlain.js";
import { SKIPS } from "../../../core/traits.js";
import type { AsyncCursor, Pulled } from "../../core/cursor.js";
import { MappedPure } from "../../core/cursors/mappedPure.js";
import { Mapped } from "../../core/cursors/sift.js";
import { AsyncStagePipeline, recipeOf, type Open } from "../../core/pipeline.js";
import { isOneShot } from "../../core/preview.js";
import { isSync } from "../../core/sourceChecks.js";
import { bareStage, StageCursor } from "../../core/stage.js";
import type { Task } from "../../core/task.js";
import type { Source } from "../../core/types.js";
import { isWait } from "../../core/wait.js";

/**
 * {@inheritDoc} A stream, or a pipeline over one, is also read once and repeated from a buffer.
 *
 * Cost: {@inheritDoc} If the source has a stage from the main entry, an advance is one advance for each lap.
 * @example
 * await pipe([1, 2], cycle, take(5), collect); // => [1, 2, 1, 2, 1]
 */
export function cycle<T>(source: Source<T>): AsyncIterable<T> {
  return bareStage({ name: "cycle" }, source, (source, open) => new Cycle(open(source), source, open));
}

class Cycle<T> extends StageCursor<T, T> {
  private started = false;
  /** Whether the current lap has had no item yet. It stays true after the end. */
  private fresh = true;
  /** Whether every lap is known to have an item. */
  private endless = false;

  /**
   * @param source The current lap.
   * @param laps The source that later laps read.
   */
  constructor(
    protected source: AsyncCursor<T>,
    private laps: Source<T>,
    private readonly open: Open,
  ) {
    super();
  }

  pull(): Pulled<T> {
    if (!this.started) this.start();
    let item = this.source.pull();
    if (isEnd(item) && !this.fresh) item = this.beginLap(this.open(this.laps)).pull();
    if (isEnd(item)) this.endless = false;
    else if (!isWait(item)) this.fresh = false;
    return item;
  }

  override *advance(n: number): Task<number> {
    if (!this.started) this.start();
    let left = n;
    let quiet = false;
    for (let lap = 1; ; lap++) {
      const passed = yield* this.source.advance(left);
      left -= passed;
      this.fresh &&= passed === 0;
      this.endless &&= !this.fresh;
      if (quiet && passed > 0) left %= passed;
      if (this.fresh || left === 0) return n - left;
      // Only a long advance reaches a third lap. If that lap has no visible effect, later whole laps can be left out.
      quiet = lap === 2;
      this.beginLap(quiet ? openNoticing(this.laps, this.open, () => (quiet = false)) : this.open(this.laps));
    }
  }

  override bound(side: Side): number {
    if (this.endless || (!this.started && this.source.bound(LOWER) > 0)) return Infinity;
    if (side !== UPPER) return this.source.bound(LOWER);
    return this.fresh && this.source.bound(UPPER) === 0 ? 0 : Infinity;
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n);
  }

  private beginLap(lap: AsyncCursor<T>): AsyncCursor<T> {
    this.fresh = true;
    return (this.source = lap);
  }

  private start(): void {
    const size = this.source.bound(LOWER);
    this.started = true;
    this.endless = size > 0;
    // An endless source has no second lap, so its items need no buffer.
    if (size === Infinity || !isOneShot(this.laps)) return;
    const kept: T[] = (this.laps = []);
    this.source = new Mapped(
      this.source,
      (item) => (this.endless = kept.push(item) > 0),
      (_, item) => item,
    );
  }
}

/**
 * Opens a source, and calls `notice` if advancing it may have an effect that a user can see. That is the case if a
 * stage pulls an item, adds items or is `onClose`, or if a source is not known to be free of effects.
 */
function openNoticing<T>(source: Source<T>, open: Open, notice: () => void): AsyncCursor<T> {
  const recipe = recipeOf(source);
  const isStage = recipe instanceof AsyncStagePipeline && !recipe.plan.combines;
  let given = 0;
  function openInput<U>(input: Source<U>): AsyncCursor<U> {
    const items = openNoticing(input, open, notice);
    given = Math.min(items.bound(LOWER), MAX_COUNT);
    return items;
  }
  const cursor = isStage ? (recipe.openWith(openInput) as AsyncCursor<T>) : open(source);
  const isUnseen = isSync(source) ? isPlain(source) : isMarkedReusable(source) && cursor.has(SKIPS);
  if (isStage ? cursor.bound(UPPER) > given || recipe.plan.actsEachPass : !isUnseen) notice();
  return new MappedPure(cursor, (item) => (notice(), item));
}
