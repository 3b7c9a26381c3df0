/** What one pass knows of a collection's size, from a total and from the parts that it has fetched. */
export class Extent {
  /** Fetches have shown that there are at least `seen` items, and at most `proven`. */
  seen = 0;
  proven: number;
  /** The lesser of `proven` and the total. */
  most: number;
  /**
   * Whether the total is the `total` option, a hard limit. Extra rows or a higher total override a response's total.
   */
  readonly hasOwnTotal: boolean;
  /** How many steps count back from the total, and so would go wrong if that were false. */
  reliances = 0;
  /** Whether fetched rows have shown that the responses' total is too low. */
  private isRefuted = false;

  constructor(
    private readonly name: string,
    public total: number | undefined,
  ) {
    this.most = this.proven = total ?? Infinity;
    this.hasOwnTotal = total !== undefined;
  }

  /** How many items there are at least. A total is trusted until a fetch shows it to be false. */
  least(): number {
    return this.most === this.total ? this.most : Math.min(this.seen, this.most);
  }

  /** Whether the size rests on a total whose last item has not been seen. */
  isUnconfirmed(): boolean {
    return this.most === this.total && this.seen < this.most;
  }

  /** Whether a step relies on an unconfirmed total. No item may be yielded until the total is confirmed. */
  mustConfirm(): boolean {
    return this.reliances > 0 && this.isUnconfirmed();
  }

  relyOnTotal(): void {
    if (this.most === this.total) this.reliances++;
  }

  /** Updates the total from a response with `length` items at `offset`. */
  learnTotal(offset: number, length: number, total: number | undefined): void {
    if (this.hasOwnTotal || this.isRefuted) return;
    // A total that comes from the rows, such as `COUNT(*) OVER ()`, is zero past the end.
    if (total !== undefined && total > (this.total ?? (offset === 0 ? -1 : 0))) this.setTotal(total);
    if (this.total === undefined) return;
    // A part wholly past the total proves nothing: the server may be repeating its first or last part.
    const shown = Math.max(this.seen, offset < this.total ? offset + length : 0);
    if (shown <= this.total) return;
    if (this.reliances > 0) this.failTotal("low", `at least ${shown}`);
    this.isRefuted = true;
    this.setTotal(undefined);
  }

  /** Records that there are at most `most` items. */
  endAt(most: number): void {
    if (most < this.most && this.reliances > 0) this.failTotal("high", `at most ${most}`);
    this.proven = Math.min(this.proven, most);
    this.most = Math.min(this.most, most);
  }

  private setTotal(total: number | undefined): void {
    this.total = total;
    this.most = Math.min(this.proven, total ?? Infinity);
  }

  private failTotal(fault: string, truth: string): never {
    throw new RangeError(
      `${this.name}: the total was too ${fault} for a step that counts back from the end: it is ${this.most}, and ` +
        `there are ${truth} items; leave out a total that is an estimate`,
    );
  }
}
