import { isIterator } from "../../core/checks.js";
import { isMarkedReusable, preview as previewSync, readsAny, saysOneShot, Unopened } from "../../core/preview.js";
import { AsyncCursor } from "./cursor.js";
import { ForeignCursor } from "./cursors/foreignCursor.js";
import { open, recipeOf } from "./pipeline.js";
import { isAsyncIterable, isSync, isWebStream } from "./sourceChecks.js";
import type { Source } from "./types.js";
import { isThenable } from "./wait.js";

/**
 * Gives the size of a source without opening anything foreign, unless that is marked `REUSABLE`.
 *
 * @param asksIterators Whether a foreign source that is an open iterator is asked for its hint.
 */
export function preview(source: Source<unknown>, asksIterators?: boolean): Pick<AsyncCursor<unknown>, "bound" | "has"> {
  function inspect(foreign: Source<unknown>): AsyncCursor<unknown> | undefined {
    return asksIterators && isIterator(foreign) ? new ForeignCursor(foreign) : undefined;
  }
  function openUnseen<T>(input: Source<T>): AsyncCursor<T> {
    const recipe = recipeOf(input);
    if (recipe) return recipe.makeCursor(openUnseen);
    // A preview is never pulled, so a sync cursor will do.
    if (!isSync(input)) return isMarkedReusable(input) ? open(input) : ((inspect(input) ?? new Unopened()) as never);
    return previewSync(input, inspect as never) as never;
  }
  return openUnseen(source);
}

/** Whether a second pass would miss items: true of an iterator, a stream or an emitter, and a pipeline over one. */
export function isOneShot(source: Source<unknown>): boolean {
  return readsAny(source, (input) => isUsedUp(input) || saysOneShot(input));
}

function isUsedUp(input: object): boolean {
  if (isMarkedReusable(input)) return false;
  // A part that is a promise may turn out to be anything.
  return isIterator(input) || isWebStream(input) || (isAsyncIterable(input) && "on" in input) || isThenable(input);
}
