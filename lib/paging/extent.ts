/** What one pass knows of a collection's size, from a total and from the parts that it has fetched. */
export class Extent {
  /** Fetches have shown that there are at least `seen` items, and at most `proven`. */
  seen = 0;
  proven: number;
  /** The lesser of `proven` and the total. */
  most: number;
  /** Whether the total is the caller's own, and so a limit. That of an answer gives way to rows and to a higher one. */
  readonly hasOwnTotal: boolean;
  /** How many steps count back from the total, and so would go wrong if that were false. */
  reliances = 0;
  /** Whether rows have shown the answers' total to be too low. */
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

  /** Whether a step counts back from such a total. No item may be given before that is confirmed. */
  mustConfirm(): boolean {
    return this.reliances > 0 && this.isUnconfirmed();
  }

  relyOnTotal(): void {
    if (this.most === this.total) this.reliances++;
  }

  /** Learns from an answer with `length` items at `offset`, and with `total` if it has one. */
  learnTotal(offset: number, length: number, total: number | undefined): void {
    if (this.hasOwnTotal || this.isRefuted) return;
    // A total that is read off the rows, as `COUNT(*) OVER ()` is, comes as zero past the end.
    if (total !== undefined && total > (this.total ?? (offset === 0 ? -1 : 0))) this.setTotal(total);
    if (this.total === undefined) return;
    // A part that lies wholly past the total may be the first or the last, sent again.
    const shown = Math.max(this.seen, offset < this.total ? offset + length : 0);
    if (shown <= this.total) return;
    if (this.reliances > 0) this.failTotal("low", `at least ${shown}`);
    this.isRefuted = true;
    this.setTotal(undefined);
  }

  /** Learns that there are at most `most` items. */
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
