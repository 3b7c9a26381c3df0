import { isIterator } from "../../core/checks.js";
import { LOWER, UPPER } from "../../core/bounds.js";
import type { SizeHint } from "../../protocol.js";
import { ForeignCursor } from "../core/cursors/foreignCursor.js";
import { preview } from "../core/preview.js";
import { asSource, checkShownSource } from "../core/sourceChecks.js";
import type { OpenIterator, Source } from "../core/types.js";

/**
 * {@inheritDoc} `sizeHint` is synchronous.
 * @example
 * sizeHint(pipe(fromIndex(100, async (i) => i), stepBy(10))); // => [10, 10]
 */
export function sizeHint(source: Source<unknown> | OpenIterator<unknown>): SizeHint {
  const iterable = asSource(source);
  checkShownSource("sizeHint", iterable);
  const cursor = isIterator(source) ? new ForeignCursor(source) : preview(iterable, true);
  return [cursor.bound(LOWER), cursor.bound(UPPER)];
}
