import { isIterator } from "../../core/checks.js";
import {
  Glimpse,
  isMarkedReusable,
  preview as previewSync,
  readsAny,
  saysOneShot,
  Unopened,
} from "../../core/preview.js";
import { closeQuietly } from "./closing.js";
import { AsyncCursor } from "./cursor.js";
import { ForeignCursor } from "./cursors/foreignCursor.js";
import { open, recipeOf } from "./pipeline.js";
import { isAsyncIterable, isSync, isWebStream } from "./sourceChecks.js";
import type { Source } from "./types.js";
import { isThenable } from "./wait.js";

/**
 * Returns a cursor that only reports the size and traits of a source. It opens no foreign source, unless that source is
 * marked `REUSABLE`.
 *
 * @param asksIterators Whether to call the size hint of a foreign source that is an open iterator.
 */
export function preview(source: Source<unknown>, asksIterators?: boolean): Pick<AsyncCursor<unknown>, "bound" | "has"> {
  function inspect(foreign: Source<unknown>): AsyncCursor<unknown> | undefined {
    return asksIterators && isIterator(foreign) ? new ForeignCursor(foreign) : undefined;
  }
  function openUnseen<T>(input: Source<T>): AsyncCursor<T> {
    const recipe = recipeOf(input);
    if (recipe) return recipe.openWith(openUnseen);
    // A preview is never pulled, so a sync cursor will do.
    if (isSync(input)) return previewSync(input, inspect as never) as never;
    return (isMarkedReusable(input) ? glimpse(input) : (inspect(input) ?? new Unopened())) as never;
  }
  return openUnseen(source);
}

/** A size hint is synchronous, so the pass is closed without waiting, and an error from closing is ignored. */
function glimpse(source: Source<unknown>): Glimpse {
  return new Glimpse(() => {
    const pass = open(source);
    return { bound: (side) => pass.bound(side), has: (trait) => pass.has(trait), close: () => void closeQuietly(pass) };
  });
}

/** Whether a second pass would miss items: true of an iterator, a stream or an emitter, and a pipeline over one. */
export function isOneShot(source: Source<unknown>): boolean {
  return readsAny(source, (input) => isUsedUp(input) || saysOneShot(input));
}

function isUsedUp(input: object): boolean {
  if (isMarkedReusable(input)) return false;
  // A promised part may turn out to be one-shot.
  return isIterator(input) || isWebStream(input) || (isAsyncIterable(input) && "on" in input) || isThenable(input);
}
