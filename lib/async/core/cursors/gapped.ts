import { END } from "../../../core/cursor.js";
import { UNCOUNTED } from "../../../core/flags.js";
import type { Pulled } from "../cursor.js";
import { StageCursor } from "../stage.js";
import { resume, type Task } from "../task.js";
import { isWait } from "../wait.js";

/** A stage that skips zero or more items before each item that it yields. */
export abstract class Gapped<T> extends StageCursor<T, T> {
  /** The gap that the current pull still has to skip. */
  private owed: number | undefined = undefined;
  private passing: Task<number> | undefined = undefined;

  /** Returns the gap before the next item, and moves on to the following gap. */
  protected abstract nextGap(): Pulled<number>;

  pull(): Pulled<T> {
    const gap = this.owed ?? this.nextGap();
    if (typeof gap !== "number") return gap;
    this.owed = gap;
    if (gap > 0) {
      const passed = resume((this.passing ??= this.source.advance(gap, UNCOUNTED)));
      if (isWait(passed)) return passed;
      this.passing = undefined;
      this.owed = passed < gap ? undefined : 0;
      if (passed < gap) return END;
    }
    const item = this.source.pull();
    if (!isWait(item)) this.owed = undefined;
    return item;
  }
}
