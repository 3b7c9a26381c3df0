import type { Window } from "../scanning/window.js";

type Held = Pick<Window<unknown>, "view" | "origin">;

/**
 * Finds one ASCII character in encoded text, four bytes at a time. In every encoding that `TextDecoder` knows, the
 * code unit of a CR or an LF is part of no other character. All positions given to it are those of whole units.
 */
export class UnitFinder {
  /** The size of a code unit. */
  readonly width: number;
  /** After a search that found all `n`: the position just after the last that it found. */
  after = 0;
  /** The unit, read as little-endian. */
  private readonly unit: number;
  /** A word full of that unit. */
  private readonly pattern: number;
  /** A word with all bits set but the highest of each unit. */
  private readonly lowBits: number;

  constructor(code: number, encoding: string) {
    const isWide = encoding.startsWith("utf-16");
    this.width = isWide ? 2 : 1;
    this.unit = encoding === "utf-16be" ? code << 8 : code;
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
  countForward({ view, origin }: Held, from: number, to: number, n: number): number {
    if (from >= to) return 0;
    const { width, pattern, lowBits } = this;
    // These fit in 32 bits, and saying so keeps the loop in integers.
    const end = (to - origin) | 0;
    const wanted = Math.min(n, end) | 0;
    let index = (from - origin) | 0;
    let found = 0;
    for (; index + 4 <= end; index += 4) {
      const count = found + zerosIn(view.getInt32(index, true) ^ pattern, lowBits);
      if (count >= wanted) break;
      found = count;
    }
    for (; index < end && found < wanted; index += width) if (this.isAt(view, index)) found++;
    this.after = origin + index;
    return found;
  }

  /** Counts the last `n` between two positions, or as many as there are. */
  countBack({ view, origin }: Held, from: number, to: number, n: number): number {
    if (from >= to) return 0;
    const { width, pattern, lowBits } = this;
    const start = (from - origin) | 0;
    let index = (to - origin) | 0;
    const wanted = Math.min(n, index) | 0;
    let found = 0;
    for (; index - 4 >= start; index -= 4) {
      const count = found + zerosIn(view.getInt32(index - 4, true) ^ pattern, lowBits);
      if (count >= wanted) break;
      found = count;
    }
    for (; index > start && found < wanted; index -= width) if (this.isAt(view, index - width)) found++;
    this.after = origin + index + width;
    return found;
  }

  private isAt(view: DataView, index: number): boolean {
    return (this.width === 1 ? view.getUint8(index) : view.getUint16(index, true)) === this.unit;
  }
}

/** How many units of a word are zero. */
function zerosIn(word: number, lowBits: number): number {
  // The sum carries into the highest bit of each unit that has a lower one set, and never into the next unit.
  const flags = ~(((word & lowBits) + lowBits) | word | lowBits);
  // The product adds up the four bytes in its highest one.
  return Math.imul(flags >>> 7, 0x01010101) >>> 24;
}
