import type { Side } from "../../../core/bounds.js";
import { isIterator } from "../../../core/checks.js";
import { isAnyPipeline } from "../../../core/describing.js";
import { readsAny } from "../../../core/preview.js";
import { EFFECTS } from "../../../core/traits.js";
import { readOnce } from "../../core/consumer.js";
import type { AsyncCursor, Pulled } from "../../core/cursor.js";
import { SyncCursor } from "../../core/cursors/syncCursor.js";
import { passAll } from "../../core/exhaust.js";
import { handOver } from "../../core/handOver.js";
import { open, recipeOf, type Open } from "../../core/pipeline.js";
import { checkBareSource } from "../../core/sourceChecks.js";
import { StageCursor } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { isThenable } from "../../core/wait.js";

/**
 * {@inheritDoc} `consume` awaits each item that is a promise. If several promises in an array reject, it rejects with
 * the error of the first in the array, and leaves no rejection unhandled.
 *
 * Cost: {@inheritDoc} A sync source that may hold promises is read item by item.
 * @example
 * const seen: number[] = [];
 * await pipe([1, 2], inspect((x) => seen.push(x)), consume);
 * await consume([3, 4].map(async (x) => seen.push(await x)));
 * seen; // => [1, 2, 3, 4]
 */
export function consume(source: Source<unknown>): Promise<void> {
  checkBareSource("consume", source);
  // Promises may have been added to an array since the pipeline was built.
  readsAny(source, (input) => {
    if (!isAnyPipeline(input)) handOver(input);
    return false;
  });
  return readOnce("consume", source, readAll, openAwaiting);
}

async function readAll(cursor: AsyncCursor<unknown>, name: string): Promise<void> {
  await passAll(cursor, name);
}

/**
 * Opens a source so that no promise is skipped unawaited. Only a sync source can skip a promise that already exists.
 */
function openAwaiting<T>(source: Source<T>, openInputs: Open = openAwaiting): AsyncCursor<T> {
  const recipe = recipeOf(source);
  if (recipe) return recipe.openWith(openInputs);
  const cursor = open(source);
  if (!(cursor instanceof SyncCursor)) return cursor;
  return readsAny(source, mayHoldPromises) || cursor.has(EFFECTS) ? new Unskipped<T>(cursor) : cursor;
}

function mayHoldPromises(input: object): boolean {
  return Array.isArray(input) ? input.some(isThenable) : isIterator(input);
}

/** Advances by pulling, so that each item is awaited. */
class Unskipped<T> extends StageCursor<T, T> {
  constructor(protected source: AsyncCursor<T>) {
    super();
  }

  pull(): Pulled<T> {
    return this.source.pull();
  }

  override bound(side: Side): number {
    return this.source.bound(side);
  }
}
