import { END } from "../../../core/cursor.js";
import { sameValueZero } from "../../../common/equality.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { keepIf, Sift } from "../../core/cursors/sift.js";

export function withoutRuns<T>(source: AsyncCursor<T>, key: (item: T) => unknown): AsyncCursor<T> {
  let previous: unknown = END;
  return new Sift(source, key, (itemKey, item) => keepIf(!sameValueZero(previous, (previous = itemKey)), item), 1);
}

export function withoutRepeats<T>(source: AsyncCursor<T>, key: (item: T) => unknown): AsyncCursor<T> {
  const seen = new Set<unknown>();
  return new Sift(source, key, (itemKey, item) => keepIf(seen.size < seen.add(itemKey).size, item), 1);
}
