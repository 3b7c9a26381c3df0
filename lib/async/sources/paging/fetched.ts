import type { End } from "../../../core/cursor.js";
import { AsyncCursor, type Pulled } from "../../core/cursor.js";
import { resume, type Task } from "../../core/task.js";
import type { Awaitable } from "../../core/types.js";
import { isWait, Slot } from "../../core/wait.js";
import { Requests } from "./requests.js";

/** A source whose items come a page at a time. Only a pull that has to fetch starts a task. */
export abstract class Fetched<T> extends AsyncCursor<T> {
  protected readonly requests = new Requests();
  private readonly item = new Slot<T | End>();
  private fetching: Task<unknown> | undefined = undefined;

  protected abstract canTake(): boolean;

  /** Fetches until the next item is held, or the end is known. */
  protected abstract prepareTake(): Task<unknown>;

  protected abstract take(): Awaitable<T | End>;

  pull(): Pulled<T> {
    const { item } = this;
    if (item.isBusy()) return item.take();
    if (this.fetching !== undefined || !this.canTake()) {
      const outcome = resume((this.fetching ??= this.prepareTake()));
      if (isWait(outcome)) return outcome;
      this.fetching = undefined;
    }
    return item.put(this.take());
  }

  override close(): void {
    this.requests.abort();
  }
}
