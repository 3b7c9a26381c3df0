import { checkFits } from "../../../core/exhaust.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { isSync } from "../../core/sourceChecks.js";
import type { Source } from "../../core/types.js";
import { turnWaits } from "./pacer.js";

const MOST_AT_ONCE = 1000;

/** For a stage that reads ahead without limit. Throws if an endless source yields too many items without waiting. */
export class FloodCheck {
  private atOnce = 0;
  private turnWaits = 0;
  private readonly limit: number;

  /** @param slots How many items the stage can work on, before it starts to pile up results. */
  constructor(
    private readonly name: string,
    source: Source<unknown>,
    slots: number,
  ) {
    this.limit = slots < Infinity ? slots + MOST_AT_ONCE : isSync(source) ? 0 : MOST_AT_ONCE;
  }

  beforePull(source: AsyncCursor<unknown>): void {
    if (this.atOnce++ === this.limit) checkFits(this.name, source);
    this.turnWaits = turnWaits;
  }

  /** Only a wait for the source resets the count. A wait for the pacer's turn does not. */
  afterWait(): void {
    if (turnWaits === this.turnWaits) this.reset();
  }

  reset(): void {
    this.atOnce = 0;
  }
}
