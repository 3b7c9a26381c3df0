import { Pager, type Fetching } from "./pager.js";

/**
 * For numbered pages of one size. Where an item is follows from that size, so a short page anywhere but at the end
 * would put every later item in the wrong place.
 */
export class PagePager<T> extends Pager<T> {
  constructor(pageSize: number, total: number | undefined) {
    super("fromPages", pageSize, total);
  }

  protected *load(index: number, back?: boolean): Fetching {
    const { size, seen } = this;
    if (index >= seen && seen % size > 0) return yield* this.confirmShrunk();
    const offset = index - (index % size);
    const items = yield* this.fetch(offset, size);
    const end = offset + items.length;
    const isShort = items.length > 0 && items.length < size && offset < this.most;
    if (isShort && end < seen) this.failShort(offset, items.length);
    if (isShort && offset !== seen && end !== this.total) {
      const before = yield* this.fetch(offset - size, size);
      if (before.length < size) this.failShort(offset - size, before.length);
    }
    if (end === 0 && this.total) yield* this.confirmEmpty();
    this.accept(offset, items, back);
    if (isShort && this.total === undefined) this.endAt(end);
  }

  protected label(offset: number): string {
    return `page ${offset / this.size}`;
  }

  /** For a short page after which the total promises more. */
  private *confirmShrunk(): Fetching {
    const { size, seen } = this;
    const offset = seen - (seen % size);
    const after = yield* this.fetch(offset + size, size);
    if (after.length > 0) this.failShort(offset, seen - offset);
    this.endAt(seen);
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
