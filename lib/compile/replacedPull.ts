import { Cursor } from "../core/cursor.js";
import { Relay } from "../core/cursors/relay.js";
import { SKIPS } from "../core/traits.js";

/** A relay whose `pull` the caller replaces. If the source cannot skip, `advance` calls that `pull` too. */
export class ReplacedPull<T> extends Relay<T> {
  override advance(n: number, back?: boolean, uncounted?: boolean): number {
    return back || this.source.has(SKIPS)
      ? this.source.advance(n, back, uncounted)
      : Cursor.prototype.advance.call(this, n);
  }
}
