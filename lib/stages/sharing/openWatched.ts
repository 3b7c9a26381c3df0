import { LOWER, UPPER, type Cursor } from "../../core/cursor.js";
import { open, openBuiltIn, Pipeline } from "../../core/pipeline.js";
import { preview, type Preview } from "../../core/preview.js";
import { MappedPure } from "../mapping/mapPure.js";

/**
 * Opens a source, and calls `notice` if advancing it does, or may do, anything that a user can see. A callback only
 * sees an item that one stage hands to the next, so each such place is watched.
 */
export function openWatched<T>(source: Iterable<T>, notice: () => void): Cursor<T> {
  // `chain` opens its later parts out of sight, so the inputs of such a stage must be quiet on their face.
  const isWatchable =
    source instanceof Pipeline && (!source.others || [source.source, ...source.others].every(isPlain));
  const cursor = isWatchable
    ? (source.make(source.source, (input) => openWatched(input, notice), source.others) as Cursor<T>)
    : open(source);
  // A source that takes its steps by callbacks, as `fromState` does, has no exact size.
  if (!(isWatchable ? isExact(cursor) : isPlain(source))) notice();
  return new MappedPure(cursor, (item) => {
    notice();
    return item;
  });
}

/** Whether it is a built-in collection, or one of our sources that count their way through, as `range` does. */
function isPlain(source: Iterable<unknown>): boolean {
  if (!(source instanceof Pipeline)) return !!openBuiltIn(source);
  return source.source === "" && !source.others && isExact(preview(source));
}

function isExact(cursor: Preview): boolean {
  return cursor.bound(LOWER) === cursor.bound(UPPER);
}
