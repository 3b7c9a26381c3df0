import { Deferred } from "../../core/cursors/deferred.js";
import { SIZED } from "../../core/cursor.js";

/** The cursor of `skipLast` and `takeLast`. Over an exact size both become a `take`, and so have its back end. */
export class CutAtTail<T> extends Deferred<T> {
  override hasBack(): boolean {
    return this.source.hasBack(SIZED);
  }

  override prefersFront(): boolean {
    return true;
  }
}
