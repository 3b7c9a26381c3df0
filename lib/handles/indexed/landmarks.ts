/** The indices in a text that pass a test, such as the line ends. It scans the text once, and only as far as needed. */
export class Landmarks {
  readonly indices: number[] = [];
  private scanned = 0;

  constructor(
    private readonly text: string,
    private readonly standsAt: (text: string, index: number) => boolean,
  ) {}

  /** Finds all landmarks before `end`. */
  scanTo(end: number): void {
    const { text, standsAt, indices } = this;
    const stop = Math.min(end, text.length);
    for (; this.scanned < stop; this.scanned++) if (standsAt(text, this.scanned)) indices.push(this.scanned);
  }

  /** How many landmarks are before `index`. */
  countBefore(index: number): number {
    this.scanTo(index);
    return this.countWhile((landmark) => landmark < index);
  }

  /** Counts, by bisection, the landmarks found so far that pass `test`. Those that pass must all come first. */
  countWhile(test: (landmark: number, rank: number) => boolean): number {
    const { indices } = this;
    let high = indices.length;
    // A reader that moves forward is usually past the last landmark.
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
