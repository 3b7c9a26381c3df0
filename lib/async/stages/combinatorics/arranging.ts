import { Arrangements } from "../../../common/combinatorics/arrangements.js";
import { boundOf, type Scheme } from "../../../common/combinatorics/scheme.js";
import type { Side } from "../../../core/bounds.js";
import { ArrayCursor } from "../../../core/cursors/arrayCursor.js";
import { closeAll } from "../../core/closing.js";
import { EMPTY, type AsyncCursor } from "../../core/cursor.js";
import { Deferred } from "../../core/cursors/deferred.js";
import { itself } from "../../core/cursors/sift.js";
import { SyncCursor } from "../../core/cursors/syncCursor.js";
import { drain } from "../../core/exhaust.js";
import type { Task } from "../../core/task.js";

/** Buffers its sources when first needed, and then reads the sync `Arrangements` cursor over the buffers. */
export class Arranging<T> extends Deferred<never, T[]> {
  constructor(
    name: string,
    private readonly sources: readonly AsyncCursor<T>[],
    private readonly scheme: Scheme,
  ) {
    super(EMPTY, () => arrange(name, sources, scheme), itself);
  }

  override bound(side: Side): number {
    if (!this.pending) return super.bound(side);
    return boundOf(
      this.scheme,
      this.sources.map((source) => source.bound(side)),
      side,
    );
  }

  override close(): Promise<void> {
    return closeAll(this.sources);
  }
}

function* arrange<T>(name: string, sources: readonly AsyncCursor<T>[], scheme: Scheme): Task<AsyncCursor<T[]>> {
  const pools = [];
  for (const source of sources) pools.push(new ArrayCursor(yield* drain(source, name)));
  return new SyncCursor<T[]>(new Arrangements(name, pools, scheme));
}
