import type { Side } from "../bounds.js";
import type { Cursor, End, Tail } from "../cursor.js";
import { StageCursor } from "../stage.js";
import type { Trait } from "../traits.js";

/** A cursor that forwards everything to its source, except what a subclass overrides. */
export class Relay<T> extends StageCursor<T, T> {
  constructor(protected source: Cursor<T>) {
    super();
  }

  pull(back?: boolean): T | End {
    return this.source.pull(back);
  }

  override advance(n: number, back?: boolean): number {
    return this.source.advance(n, back);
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

  override tail(wanted: Tail): Cursor<T> | undefined {
    return this.source.tail?.(wanted);
  }
}
