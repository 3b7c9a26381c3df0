import type { Kernel, Window } from "./window.js";

type Held = Pick<Window<unknown>, "view" | "origin" | "kernel">;

/** How many bytes are searched at once, as four words. */
const STRIDE = 16;

/**
 * Finds one ASCII character in encoded text. In every encoding that `TextDecoder` supports, the code unit of CR or LF
 * never occurs inside another character. All positions passed in must be aligned to code units.
 *
 * Each `| 0` spares the engine a check for overflow. Together they take a third off the time.
 */
export class UnitFinder {
  /** The size of a code unit. */
  readonly width: number;
  /** Which byte of a unit holds an ASCII character. */
  readonly lowByte: number;
  /** The position just after the last match. Valid only if the search found all `n`. */
  after = 0;
  /** The unit, read as little-endian. */
  private readonly unit: number;
  /** A word full of that unit. */
  private readonly pattern: number;
  /** A word with every bit set, except the highest bit of each unit. */
  private readonly lowBits: number;

  constructor(code: number, encoding: string) {
    const isWide = encoding.startsWith("utf-16");
    this.width = isWide ? 2 : 1;
    this.lowByte = encoding === "utf-16be" ? 1 : 0;
    this.unit = code << (8 * this.lowByte);
    this.pattern = Math.imul(this.unit, isWide ? 0x00010001 : 0x01010101);
    this.lowBits = isWide ? 0x7fff7fff : 0x7f7f7f7f;
  }

  /** The start of the unit that `position` lies in. */
  align(position: number): number {
    return this.width === 1 ? position : position - (position % 2);
  }

  isBefore({ view, origin }: Held, position: number): boolean {
    return this.isAt(view, position - origin - this.width);
  }

  /** Counts the first `n` between two positions, or as many as there are. */
  countForward({ view, origin, kernel }: Held, from: number, to: number, n: number): number {
    if (from >= to) return 0;
    if (kernel) return this.countBy(kernel, origin, from, to, false, n);
    const { width, pattern, lowBits } = this;
    const end = (to - origin) | 0;
    const wanted = Math.min(n, end) | 0;
    let index = (from - origin) | 0;
    let found = 0;
    for (; index <= end - STRIDE; index = (index + STRIDE) | 0) {
      const count = (found + matchesInStride(view, index, pattern | 0, lowBits | 0)) | 0;
      if (count >= wanted) break;
      found = count;
    }
    for (; index < end && found < wanted; index += width) if (this.isAt(view, index)) found++;
    this.after = origin + index;
    return found;
  }

  /** Counts the last `n` between two positions, or as many as there are. */
  countBack({ view, origin, kernel }: Held, from: number, to: number, n: number): number {
    if (from >= to) return 0;
    if (kernel) return this.countBy(kernel, origin, from, to, true, n);
    const { width, pattern, lowBits } = this;
    const start = (from - origin) | 0;
    let index = (to - origin) | 0;
    const wanted = Math.min(n, index) | 0;
    let found = 0;
    for (; index >= start + STRIDE; index = (index - STRIDE) | 0) {
      const count = (found + matchesInStride(view, (index - STRIDE) | 0, pattern | 0, lowBits | 0)) | 0;
      if (count >= wanted) break;
      found = count;
    }
    for (; index > start && found < wanted; index -= width) if (this.isAt(view, index - width)) found++;
    this.after = origin + index + width;
    return found;
  }

  /** Where the NULs that start at `from` end, or `to`. */
  afterNuls({ view, origin }: Held, from: number, to: number): number {
    const end = to - origin;
    let index = from - origin;
    while (index <= end - 4 && view.getInt32(index) === 0) index += 4;
    while (index < end && view.getUint8(index) === 0) index++;
    return this.align(origin + index);
  }

  private countBy(kernel: Kernel, origin: number, from: number, to: number, back: boolean, n: number): number {
    const found = kernel.count(from - origin, to - origin, back, Math.min(n, to - from), this.pattern, this.width);
    this.after = origin + kernel.lastCounted() + this.width;
    return found;
  }

  private isAt(view: DataView, index: number): boolean {
    return (this.width === 1 ? view.getUint8(index) : view.getUint16(index, true)) === this.unit;
  }
}

function matchesInStride(view: DataView, index: number, pattern: number, lowBits: number): number {
  const flags =
    flagZeros(view.getInt32(index, true) ^ pattern, lowBits) +
    flagZeros(view.getInt32((index + 4) | 0, true) ^ pattern, lowBits) +
    flagZeros(view.getInt32((index + 8) | 0, true) ^ pattern, lowBits) +
    flagZeros(view.getInt32((index + 12) | 0, true) ^ pattern, lowBits);
  // The product adds up the four bytes in its highest one.
  return Math.imul(flags, 0x01010101) >>> 24;
}

/** Returns a word with a byte of 1 for each unit that is zero. */
function flagZeros(word: number, lowBits: number): number {
  // The sum carries into the highest bit of each unit that has a lower one set, and never into the next unit.
  return ~(((word & lowBits) + lowBits) | word | lowBits) >>> 7;
}
