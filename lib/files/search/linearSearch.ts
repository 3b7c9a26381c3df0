/** Knuth-Morris-Pratt search, in one direction. It reads each byte once, whatever the text. */
export class LinearSearch {
  /** In search order, so reversed for a backward search. */
  private readonly bytes: Uint8Array;
  /** For each count of bytes that have matched: how many of those still count when the next one fails. */
  private readonly fallbacks: Int32Array;

  constructor(
    bytes: Uint8Array,
    private readonly back: boolean,
  ) {
    this.bytes = back ? Uint8Array.from(bytes).reverse() : bytes;
    this.fallbacks = new Int32Array(bytes.length + 1);
    for (let count = 1; count < bytes.length; count++)
      this.fallbacks[count + 1] = this.extend(this.fallbacks[count]!, this.bytes[count]!);
    // A byte that has just failed to match would fail again where the string has the same one.
    for (let count = 1; count < bytes.length; count++) {
      const fallback = this.fallbacks[count]!;
      if (this.bytes[fallback] === this.bytes[count]) this.fallbacks[count] = this.fallbacks[fallback]!;
    }
  }

  /** The first (or last) index from `first` up to `limit` where the string starts and `accepts` is true, or -1. */
  find(block: Uint8Array, first: number, limit: number, accepts: (index: number) => boolean): number {
    const { back } = this;
    const { length } = this.bytes;
    const end = limit + length - 1;
    const step = back ? -1 : 1;
    for (let at = back ? end - 1 : first, left = end - first, matched = 0; left > 0; at += step, left--) {
      matched = this.extend(matched, block[at]!);
      if (matched < length) continue;
      const index = back ? at : at - length + 1;
      if (accepts(index)) return index;
      matched = this.fallbacks[length]!;
    }
    return -1;
  }

  /** How many bytes match once `byte` has followed `matched` of them. */
  private extend(matched: number, byte: number): number {
    const { bytes, fallbacks } = this;
    while (matched > 0 && bytes[matched] !== byte) matched = fallbacks[matched]!;
    return bytes[matched] === byte ? matched + 1 : 0;
  }
}
