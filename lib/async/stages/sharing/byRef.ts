import { PEEKABLE } from "../../../common/markers/marks.js";
import { Relay } from "../../core/cursors/relay.js";
import { asSource } from "../../core/sourceChecks.js";
import { bareStage } from "../../core/stage.js";
import type { OpenIterator, Source } from "../../core/types.js";

/**
 * Lends an open iterator to a pipeline: items, skips and sizes pass through, closing does not.
 *
 * Cost: O(1) for each item. An advance is one advance of the source.
 *
 * @example
 * const numbers = iter([1, 2, 3]);
 * await pipe(numbers, byRef, take(2), collect); // => [1, 2]
 * await collect(numbers); // => [3]
 * @category Sharing
 */
export function byRef<T>(source: Source<T> | OpenIterator<T>): AsyncIterable<T> {
  const lent = bareStage(
    { name: "byRef", passesSkips: true, reading: "lends" },
    asSource(source),
    (source, open) => new ByRef(open(source)),
  );
  return PEEKABLE in Object(source)
    ? Object.assign(lent, { [PEEKABLE]: Reflect.get(source as object, PEEKABLE) as unknown })
    : lent;
}

class ByRef<T> extends Relay<T> {
  /** Its owner may well read on. */
  override hintLimit(): void {}

  override close(): void {}
}
