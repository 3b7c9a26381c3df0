import { Pager, type Fetching } from "./pager.js";

/**
 * For numbered pages of one size. Where an item is follows from that size, so a short page anywhere but at the end
 * would put every later item in the wrong place.
 */
export class PagePager<T> extends Pager<T> {
  /** A short page 0, to know it again. */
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

  /** For a short page that may not be the last: the total promises more, or it is page 0, which a cap would cut too. */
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

  /** A server with one page may answer for the next with an error, or with the same items. */
  private *hasSecondPage(): Fetching<boolean> {
    if (this.extent.most <= this.size) return false;
    try {
      const items = yield* this.fetch(this.size, this.size);
      return items.length > 0 && contentOf(items) !== contentOf(this.shortStart);
    } catch {
      return false;
    }
  }

  /** For an empty page 0 where the total promises items. */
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

/** Each answer is parsed afresh, so rows are compared by what they hold. Rows may refer to each other in a circle. */
function contentOf(items: unknown): string {
  const met = new Set<unknown>();
  return JSON.stringify(items, (_key, value: unknown) => {
    if (typeof value !== "object") return String(value);
    if (met.has(value)) return null;
    met.add(value);
    return value;
  });
}
