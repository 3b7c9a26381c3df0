import { Deque } from "../../../common/buffers/deque.js";
import { checkPositive } from "../../../core/checks.js";
import { END, type End } from "../../../core/cursor.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { holdErrorsOfItem } from "../../core/heldErrors.js";
import { stage } from "../../core/stage.js";
import type { PassingStage } from "../../core/types.js";
import { ReadAhead } from "./readAhead.js";

/**
 * Reads up to `n` items ahead, so that the source works while the later steps do. It starts at the first pull. An error
 * from the source is thrown after the items before it. Closing discards the items that were read ahead.
 *
 * Cost: it buffers up to `n` items. An advance pulls the items that it skips, so put `skip` and `stepBy` before
 * `prefetch`.
 *
 * @throws RangeError if `n` is not a positive integer.
 * @example
 * await pipe(range(100), stepBy(40), prefetch(2), collect); // => [0, 40, 80]
 * @category Concurrency
 */
export function prefetch(n: number): PassingStage {
  checkPositive("prefetch", "n", n);
  return stage({ name: "prefetch", reading: "ahead" }, (source, open) => new Prefetch(open(source), n));
}

class Prefetch<T> extends ReadAhead<T, T> {
  private readonly items = new Deque<T>();

  constructor(
    source: AsyncCursor<T>,
    private readonly n: number,
  ) {
    super(source);
  }

  protected hasRoom(): boolean {
    return this.held < this.n;
  }

  protected start(item: T): void {
    holdErrorsOfItem(item);
    this.items.push(item);
  }

  protected takeReady(): T | End {
    return this.items.size > 0 ? this.items.shift() : END;
  }
}
