/** The indices in a text at which something stands, such as a line end. It reads the text once, and only as far as asked. */
export class Landmarks {
  readonly indices: number[] = [];
  private scanned = 0;

  constructor(
    private readonly text: string,
    private readonly standsAt: (text: string, index: number) => boolean,
  ) {}

  /** Finds all of them before `end`. */
  scanTo(end: number): void {
    const { text, standsAt, indices } = this;
    const stop = Math.min(end, text.length);
    for (; this.scanned < stop; this.scanned++) if (standsAt(text, this.scanned)) indices.push(this.scanned);
  }

  /** How many stand before `index`. */
  countBefore(index: number): number {
    this.scanTo(index);
    return this.countWhile((landmark) => landmark < index);
  }

  /** How many of those found so far pass a test that holds for the first ones only. */
  countWhile(test: (landmark: number, rank: number) => boolean): number {
    const { indices } = this;
    let high = indices.length;
    // A reader that moves forward mostly asks about the last one.
    if (high === 0 || test(indices[high - 1]!, high - 1)) return high;
    let low = 0;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (test(indices[middle]!, middle)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
