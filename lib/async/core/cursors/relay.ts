import type { Side } from "../../../core/bounds.js";
import type { Trait } from "../../../core/traits.js";
import type { AsyncCursor, Pulled } from "../cursor.js";
import { StageCursor } from "../stage.js";
import type { Task } from "../task.js";

/** A cursor that forwards pulls, skips and hints to its source. A subclass overrides what differs. */
export class Relay<T> extends StageCursor<T, T> {
  constructor(protected source: AsyncCursor<T>) {
    super();
  }

  pull(): Pulled<T> {
    return this.source.pull();
  }

  override advance(n: number): Task<number> {
    return this.source.advance(n);
  }

  override bound(side: Side): number {
    return this.source.bound(side);
  }

  override hintLimit(n: number): void {
    this.source.hintLimit(n);
  }

  override has(trait: Trait): boolean {
    return this.source.has(trait);
  }
}
