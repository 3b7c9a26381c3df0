import { Deferred } from "../../core/cursors/deferred.js";
import { FRONT_PRIORITY, isBackEnd, SIZED_BACK_END, type Trait } from "../../core/traits.js";

/** The cursor of `skipLast` and `takeLast`. With an exact size, both become a `take`, and so have a back end. */
export class CutAtTail<T> extends Deferred<T> {
  override has(trait: Trait): boolean {
    return trait === FRONT_PRIORITY || (isBackEnd(trait) ? this.source.has(SIZED_BACK_END) : super.has(trait));
  }
}
