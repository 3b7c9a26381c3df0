import type { AnyValue, Something } from "../../../common/types.js";
import { PEEKABLE } from "../../../common/markers/marks.js";
import { checkFunction } from "../../../core/checks.js";
import { END } from "../../../core/cursor.js";
import type { Peekable } from "../../../handles/peekable.js";
import { AsyncCursor } from "../../core/cursor.js";
import { Sift } from "../../core/cursors/sift.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, Source } from "../../core/types.js";
import { Lookahead } from "../../handles/lookahead.js";
import { handleOn, type AsyncPeekable } from "../../handles/peekable.js";

/**
 * {@inheritDoc} `f` always gets an async handle: if the source is a sync handle, `f` gets an async handle that wraps
 * it.
 * @example
 * const records = batching(async (numbers: AsyncPeekable<number>) => {
 *   const length = await numbers.nth(0);
 *   return length && numbers.nextChunk(length);
 * });
 * await pipe([2, 7, 8, 1, 9], records, collect); // => [[7, 8], [9]]
 */
export function batching<T, R extends AnyValue>(
  f: (handle: AsyncPeekable<T>) => Awaitable<R>,
): (source: Source<T>) => AsyncIterable<Something<Awaited<R>>>;
export function batching<T>(f: (handle: AsyncPeekable<T>) => unknown): (source: Source<T>) => AsyncIterable<unknown> {
  checkFunction("batching", "f", f);
  return stage({ name: "batching" }, (source, open) => {
    const calls = new Handouts(open(source), (source as { [PEEKABLE]?: Given<T> })[PEEKABLE]);
    return new Sift(calls, f, (batch) => batch ?? END);
  });
}

type Given<T> = AsyncPeekable<T> | Peekable<T>;

/** Yields one handle for ever: the async handle that the source is or lends, or else a new one that owns the source. */
class Handouts<T> extends AsyncCursor<AsyncPeekable<T>> {
  private readonly front: Lookahead<T>;
  private own: AsyncPeekable<T> | undefined = undefined;

  constructor(
    source: AsyncCursor<T>,
    private readonly given: Given<T> | undefined,
  ) {
    super();
    this.front = new Lookahead(source);
  }

  pull(): AsyncPeekable<T> {
    const { given } = this;
    return given && Symbol.asyncIterator in given ? given : (this.own ??= handleOn(this.front));
  }

  override close(): Awaitable<unknown> {
    // A sync handle that was lent by `byRef` gets back the items that were only peeked at.
    for (const item of this.front.held.slice().reverse()) void this.given?.putBack(item);
    return this.own ? this.own.return() : this.front.close();
  }
}
