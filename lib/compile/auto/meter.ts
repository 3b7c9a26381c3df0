import type { End } from "../../core/cursor.js";
import { ReplacedPull } from "../replacedPull.js";

/** Counts the items that are pulled through it. */
export class Meter<T> extends ReplacedPull<T> {
  pulled = 0;

  override pull(back?: boolean): T | End {
    this.pulled++;
    return this.source.pull(back);
  }
}
