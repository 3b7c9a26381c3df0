import { isEnd, type Cursor, type End } from "../../core/cursor.js";
import { ReplacedPull } from "../replacedPull.js";
import { limits } from "./limits.js";

/** How many items go by between two reports of one run. */
const REPORT_PERIOD = 65_536;

/** Counts the items that are pulled through it, and reports them now and then, and at the end, if they are many. */
export class PullCounter<T> extends ReplacedPull<T> {
  private pulled = 0;
  private due = limits.longRun;

  constructor(
    source: Cursor<T>,
    private readonly report: (items: number) => void,
  ) {
    super(source);
  }

  override pull(back?: boolean): T | End {
    if (this.pulled++ === this.due) this.flush();
    const item = this.source.pull(back);
    if (isEnd(item)) this.flush();
    return item;
  }

  override close(): void {
    super.close();
    this.flush();
  }

  private flush(): void {
    const { pulled } = this;
    if (pulled < limits.longRun) return;
    this.pulled = 0;
    this.due = REPORT_PERIOD;
    this.report(pulled);
  }
}
