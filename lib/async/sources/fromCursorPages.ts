import { UPPER, type Side } from "../../core/bounds.js";
import { checkFunction, fail, show } from "../../core/checks.js";
import { END, type End } from "../../core/cursor.js";
import { shorten } from "../../core/describing.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { fromCursor } from "../core/pipeline.js";
import type { Signal } from "../core/signals.js";
import type { Task } from "../core/task.js";
import type { Awaitable } from "../core/types.js";
import { Fetched } from "./paging/fetched.js";
import { Trail } from "./paging/trail.js";

/**
 * A page that the `fetchPage` of {@link fromCursorPages} returns.
 *
 * @category Sources
 */
export interface CursorPage<T, C = string> {
  /** The page's items. There may be none. */
  readonly items: readonly Awaitable<T>[];
  /** The cursor of the next page, or `null`, `undefined` or `""` if this is the last. */
  readonly next?: C | "" | null | undefined;
}

type FetchPage<T, C> = (cursor: C | undefined, signal: Signal) => Awaitable<CursorPage<T, C>>;

const NAME = "fromCursorPages";

/**
 * Yields the items of an API in which each response has the cursor of the next page. `cursor` is `undefined` for the
 * first page. After that it is the previous page's `next`, typed as a string unless you annotate the parameter.
 *
 * An empty page does not end the items. If `next` equals the cursor just used, the pass rejects after that page's
 * items. A longer cycle may repeat its items a few times before the pass rejects. `signal` aborts if the pass is closed
 * while that fetch is pending.
 *
 * Cost: one fetch for each page, even a page that is skipped. It buffers one page.
 *
 * @throws TypeError if `fetchPage` is not a function.
 * @example
 * const pages = { start: { items: [1, 2], next: "more" }, more: { items: [3], next: null } };
 * await collect(fromCursorPages(async (cursor) => (cursor ? pages.more : pages.start))); // => [1, 2, 3]
 * @category Sources
 */
export function fromCursorPages<T, C = string>(
  fetchPage: (cursor: C | undefined, signal: Signal) => Awaitable<CursorPage<T, C>>,
): AsyncIterable<T> {
  checkFunction(NAME, "fetchPage", fetchPage, NOT_A_STEP);
  return fromCursor({ name: NAME, reading: "pages" }, () => new LinkedPages(fetchPage));
}

class LinkedPages<T, C> extends Fetched<T> {
  private readonly trail = new Trail();
  private items: readonly Awaitable<T>[] = [];
  private taken = 0;
  private next: C | undefined = undefined;
  private hasNext = true;

  constructor(private readonly fetchPage: FetchPage<T, C>) {
    super();
  }

  protected canTake(): boolean {
    return this.held() > 0;
  }

  protected take(): Awaitable<T | End> {
    return this.canTake() ? (this.items[this.taken++] as Awaitable<T>) : END;
  }

  override *advance(n: number): Task<number> {
    let passed = 0;
    while (passed < n && (this.held() > 0 || (yield* this.prepareTake()))) {
      const count = Math.min(n - passed, this.held());
      this.taken += count;
      passed += count;
    }
    return passed;
  }

  override bound(side: Side): number {
    return side === UPPER && this.hasNext ? Infinity : this.held();
  }

  private held(): number {
    return this.items.length - this.taken;
  }

  /** Fetches until a page has an item. Returns false if the pages end first. */
  protected *prepareTake(): Task<boolean> {
    const { fetchPage } = this;
    while (this.hasNext) {
      const cursor = this.next;
      if (cursor !== undefined) this.checkCursor(cursor);
      const { items, next } = checkPage(yield* this.requests.send((signal) => fetchPage(cursor, signal)), cursor);
      this.items = items;
      this.taken = 0;
      this.next = next as C;
      this.hasNext = next !== undefined && next !== null && next !== "";
      if (items.length > 0) return true;
    }
    return false;
  }

  private checkCursor(cursor: unknown): void {
    if (typeof cursor === "boolean" || Number.isNaN(cursor))
      fail(TypeError, NAME, "next", "a cursor, or null at the end", cursor, "; write hasMore ? cursor : null");
    if (this.trail.isRepeat(cursor)) {
      throw new Error(
        `${NAME}: next is ${show(cursor)} again, so the pages would never end; ` +
          "send the cursor with the request, and give null as next after the last page. " +
          "For a token that stays the same while the server moves on, count the pages: next: [token, turn]",
      );
    }
  }
}

function checkPage<T, C>(page: CursorPage<T, C>, cursor: C | undefined): CursorPage<T, C> {
  if (Object(page) !== page || Array.isArray(page)) fail(TypeError, NAME, "page", "{ items, next }", page);
  if (!Array.isArray(page.items))
    fail(TypeError, NAME, "page.items", "an array", page.items, "; return { items, next } from fetchPage");
  // If `fetchPage` returns the raw response, with `nextCursor` for `next`, the pass would end after one page.
  const other =
    !Reflect.has(page, "next") && Object.entries(page).find(([key, value]) => value && leadsOn(key, value === cursor));
  if (other)
    fail(TypeError, NAME, "page.next", "given", undefined, `; write { items, next: page.${shorten(other[0])} }`);
  return page;
}

/**
 * Whether a field seems to hold the next page's cursor. A last page may still hold its own cursor or the previous one.
 */
function leadsOn(key: string, isOwnCursor: boolean): boolean {
  return (
    /next/i.test(key) || (/cursor/i.test(key) && !isOwnCursor && !/prev|before|back|start|first|current/i.test(key))
  );
}
