import { isIterator } from "../../core/checks.js";
import { isList, Unreached } from "../../core/reading/unreached.js";
import { closeAll, closeQuietly } from "./closing.js";
import { NodeStreamCursor } from "./cursors/nodeStreamCursor.js";
import { isRunningPromise } from "./handOver.js";
import { emitsErrors, isReadline } from "./heldErrors.js";
import { readStream } from "./readStream.js";
import { isAsyncIterable, isWebStream } from "./sourceChecks.js";
import { after } from "./wait.js";

/**
 * In the async entry, a stream also counts as already open, and so does a promise, which may resolve to an open part.
 */
export class AsyncUnreached extends Unreached {
  override close(): Promise<void> {
    return closeAll(this.takeOpen());
  }

  protected override isOpen(input: object): boolean {
    if (super.isOpen(input) || isWebStream(input) || isRunningPromise(input)) return true;
    return isAsyncIterable(input) && emitsErrors(input) && ("destroy" in input || isReadline(input));
  }

  protected override release(input: object): unknown {
    if (isRunningPromise(input)) return void discardPart(input);
    if (isIterator(input)) return super.release(input);
    // Cancelling a failed web stream rejects with its error, which must not fail a pass that never read the stream.
    return closeQuietly({
      close: () => (isWebStream(input) ? readStream(input).return!() : new NodeStreamCursor(input as never).close()),
    });
  }
}

/** For a stage that reads the items of `source` as parts. */
export function unreachedIn(source: unknown): AsyncUnreached {
  return new AsyncUnreached(isList(source) ? source : []);
}

/** Closes a part, or a promised part, that arrives after its pass has been closed. Errors are ignored. */
export function discardPart(part: unknown): Promise<void> {
  return closeQuietly({ close: () => after(part, (made) => new AsyncUnreached([made]).close()) });
}
