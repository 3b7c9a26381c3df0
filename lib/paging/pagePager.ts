import { Pager, type Fetching } from "./pager.js";

/**
 * Fetches numbered pages of one size. Positions are computed from that size, so a short page before the end would
 * misplace every later item.
 */
export class PagePager<T> extends Pager<T> {
  /** Page 0 if it was short, kept to detect a server that repeats it. */
  private shortStart: readonly T[] | undefined = undefined;

  constructor(pageSize: number, total: number | undefined) {
    super("fromPages", pageSize, total);
  }

  protected *load(index: number, back?: boolean): Fetching {
    const { size, extent } = this;
    const { seen } = extent;
    if (index >= seen && seen % size > 0) return yield* this.confirmShort();
    const offset = index - (index % size);
    const items = yield* this.fetch(offset, size);
    const end = offset + items.length;
    const isShort = items.length > 0 && items.length < size && offset < extent.most;
    if (isShort && end < seen) this.failShort(offset, items.length);
    if (isShort && offset !== seen && end !== extent.total) {
      const before = yield* this.fetch(offset - size, size);
      if (before.length < size) this.failShort(offset - size, before.length);
    }
    if (end === 0 && extent.total) yield* this.confirmEmpty();
    this.accept(offset, items, back);
    if (isShort && offset === 0) this.shortStart = items;
    else if (isShort && extent.total === undefined) extent.endAt(end);
  }

  protected label(offset: number): string {
    return `page ${offset / this.size}`;
  }

  /** Checks that a short page is the last. Needed if the total promises more, or for page 0, which may be capped. */
  private *confirmShort(): Fetching {
    const { size, extent } = this;
    const { seen } = extent;
    const offset = seen - (seen % size);
    const hasMore =
      extent.total === undefined && offset === 0
        ? yield* this.hasSecondPage()
        : (yield* this.fetch(offset + size, size)).length > 0;
    if (hasMore) this.failShort(offset, seen - offset);
    extent.endAt(seen);
  }

  /** A server with only one page may respond to a request for the next with an error, or with the same items. */
  private *hasSecondPage(): Fetching<boolean> {
    if (this.extent.most <= this.size) return false;
    try {
      const items = yield* this.fetch(this.size, this.size);
      return items.length > 0 && contentOf(items) !== contentOf(this.shortStart);
    } catch {
      return false;
    }
  }

  /** Called when page 0 is empty although the total promises items. Throws if the server counts pages from one. */
  private *confirmEmpty(): Fetching {
    if ((yield* this.fetch(this.size, this.size)).length === 0) return;
    throw new Error(
      `${this.name}: page 0 is empty, yet page 1 is not; if the server counts from one, ask it for page + 1`,
    );
  }

  private failShort(offset: number, length: number): never {
    throw new Error(
      `${this.name}: ${this.label(offset)} has ${length} of ${this.size} items, yet ${this.label(offset + this.size)} ` +
        "is not empty: the server caps the page size, or repeats a page past the end. " +
        "For a cap, give it as pageSize or use fromSlices; for a repeat, give a total or return [] past the end",
    );
  }
}

/** Each response is parsed separately, so rows are compared by content. They may contain circular references. */
function contentOf(items: unknown): string {
  const met = new Set<unknown>();
  return JSON.stringify(items, (_key, value: unknown) => {
    if (typeof value !== "object") return String(value);
    if (met.has(value)) return null;
    met.add(value);
    return value;
  });
}
