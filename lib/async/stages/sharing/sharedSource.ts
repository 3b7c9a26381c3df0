import { saturate } from "../../../common/arithmetic/sizes.js";
import { UPPER, type Side } from "../../../core/bounds.js";
import { END, isEnd, type End } from "../../../core/cursor.js";
import { closeAfterPull } from "../../core/closing.js";
import { AsyncCursor, EMPTY, type Pulled } from "../../core/cursor.js";
import { Guard } from "../../core/cursors/guard.js";
import { holdErrorsOfItem } from "../../core/heldErrors.js";
import { open } from "../../core/pipeline.js";
import { isOneShot, preview } from "../../core/preview.js";
import { drive } from "../../core/task.js";
import type { Awaitable, Source } from "../../core/types.js";
import { Bell, type Wait } from "../../core/wait.js";

/**
 * One pass over a source, shared by several readers. It opens the source when first needed. It drives each pull itself,
 * because the reader that started the pull may be closed. An error is thrown to every reader that reaches it.
 */
export class SharedSource<T> {
  private cursor: Guard<T> | undefined = undefined;
  private state: "idle" | "asking" | "waiting" | "ended" = "idle";
  private failure: { error: unknown } | undefined = undefined;
  private readonly waiting: Bell[] = [];

  /** @param keep Stores an item where the readers find it. */
  constructor(
    private readonly name: string,
    private readonly source: Source<T>,
    private readonly keep: (item: T) => void,
  ) {}

  /** For a reader that has taken every kept item. Returns `undefined` when there may be a new one. */
  fetch(): End | Wait | undefined {
    if (this.failure) throw this.failure.error;
    if (this.state === "ended") return END;
    if (this.state === "asking") throw new TypeError(`${this.name}: source needs an item that it has not yet produced`);
    if (this.state === "idle") {
      drive(this.ask, this.onItem, this.onError);
      return;
    }
    const bell = new Bell();
    this.waiting.push(bell);
    return bell.wait();
  }

  /**
   * The source's own cursor, for the last reader left. Undefined while a pull is pending, and after the end or an
   * error.
   */
  direct(): AsyncCursor<T> | undefined {
    return this.state === "idle" ? this.open() : undefined;
  }

  bound(side: Side): number {
    if (this.state !== "idle") return side === UPPER && (this.state !== "ended" || this.failure) ? Infinity : 0;
    try {
      return (this.cursor ?? preview(this.source, true)).bound(side);
    } catch (error) {
      this.onError(error);
      throw error;
    }
  }

  close(): Awaitable<unknown> {
    if (this.state === "asking") return closeAfterPull(this);
    // A one-shot source was already open when it was passed in, so it is closed even if it was never read.
    return (this.cursor ?? (!this.failure && isOneShot(this.source) ? this.open() : EMPTY)).close();
  }

  private open(): Guard<T> {
    return (this.cursor ??= new Guard(open(this.source)));
  }

  private readonly ask = (): Pulled<T> => {
    this.state = "asking";
    const item = this.open().pull();
    this.state = "waiting";
    return item;
  };

  private readonly onItem = (item: T | End): void => {
    this.state = isEnd(item) ? "ended" : "idle";
    holdErrorsOfItem(item);
    if (!isEnd(item)) this.keep(item);
    for (const bell of this.waiting.splice(0)) bell.ring();
  };

  private readonly onError = (error: unknown): void => {
    this.failure = { error };
    this.onItem(END);
  };
}

/** One reader of a shared source. */
export abstract class Sharer<T> extends AsyncCursor<T> {
  constructor(protected readonly shared: SharedSource<T>) {
    super();
  }

  /** How many kept items this reader has not yet taken. */
  protected abstract behind(): number;

  protected abstract take(): T;

  pull(): Pulled<T> {
    while (this.behind() === 0) {
      const nothing = this.shared.fetch();
      if (nothing) return nothing;
    }
    return this.take();
  }

  override bound(side: Side): number {
    return saturate(this.behind() + this.shared.bound(side), side);
  }
}
