import { runsIn } from "../../../common/arithmetic/layout.js";
import type { Side } from "../../../core/bounds.js";
import { END, isEnd } from "../../../core/cursor.js";
import type { AsyncCursor, Pulled, Sink } from "../../core/cursor.js";
import { Sift, SKIP } from "../../core/cursors/sift.js";
import { holdErrorsOfItem } from "../../core/heldErrors.js";
import { StageCursor } from "../../core/stage.js";
import { after } from "../../core/wait.js";

/**
 * Gathers items into runs. `extend` adds an item to the current run, or returns a new run, which ends the current one.
 */
export class Runs<T, R extends object> extends StageCursor<R, R> {
  protected source: AsyncCursor<R>;

  constructor(
    private readonly items: AsyncCursor<T>,
    f: (item: T) => unknown,
    private run: R | undefined,
    extend: (run: R | undefined, answer: unknown, item: T) => R,
  ) {
    super();
    this.source = new Sift<T, unknown, R>(items, f, (answer, item) => {
      const { run } = this;
      holdErrorsOfItem(item);
      this.run = extend(run, answer, item);
      return run && run !== this.run ? run : SKIP;
    });
  }

  pull(): Pulled<R> {
    const ended = this.source.pull();
    if (!isEnd(ended)) return ended;
    const { run } = this;
    this.run = undefined;
    return run ?? END;
  }

  override async feed(sink: Sink<R>): Promise<void> {
    let hasEnough = false;
    await this.source.feed((run) => after(sink(run), (enough) => (hasEnough = enough)));
    if (hasEnough) return;
    // A feed leaves an upstream `take` open. Close it before the last run is delivered, as pulling would.
    this.finish();
    await super.feed(sink);
  }

  override bound(side: Side): number {
    return runsIn(this.items.bound(side), !!this.run, side);
  }
}
