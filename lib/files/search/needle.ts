import { Buffer } from "node:buffer";
import type { Window } from "../../lines/window.js";
import { KernelBlock } from "../kernel/kernel.js";
import type { Finder } from "./finder.js";
import { LinearSearch } from "./linearSearch.js";

/** What a false alarm costs besides its comparisons, counted in those. */
const ALARM_COST = 32;
/** How far the cost of false alarms may exceed the distance that was searched. */
const MOST_DEBT = 8192;
/** A runtime's own search can take the product of the two lengths, so it gets no more of the string than this. */
const PLAIN_PART = 12;

/**
 * The bytes of a string. The kernel looks for three of them. Each false alarm swaps the oldest for one that did not
 * match, so the choice keeps changing until it is rare in this file. A table of rare bytes could not know that, for
 * `"id":654321,` in a JSON log, the `d` and the comma stand that far apart in every line.
 *
 * No choice is rare where 80 dashes are looked for in lines of 79. There a linear search takes over for a stretch.
 */
export class Needle implements Finder {
  readonly length: number;
  private a = 0;
  private b: number;
  private c: number;
  /** Where the last comparison failed. The next starts after it, so that each byte gets its turn. */
  private turn = 0;
  private debt = 0;
  /** How many more positions the linear search is to pass. */
  private linearStretch = 0;
  private linear: LinearSearch | undefined = undefined;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly width: number,
  ) {
    this.length = bytes.length;
    this.b = bytes.length >> 1;
    this.c = bytes.length - 1;
  }

  find(window: Window<unknown>, from: number, to: number, back: boolean): number {
    const { origin, bytes: block } = window;
    const isAligned = (index: number): boolean => this.width === 1 || (origin + index) % 2 === 0;
    let first = from - origin;
    let limit = to - origin - this.length + 1;
    while (first < limit) {
      let index;
      let passed;
      if (this.linearStretch > 0) {
        passed = Math.min(this.linearStretch, limit - first);
        const start = back ? limit - passed : first;
        index = (this.linear ??= new LinearSearch(this.bytes, back)).find(block, start, start + passed, isAligned);
        this.linearStretch -= index < 0 ? passed : back ? limit - index : index + 1 - first;
        if (index >= 0) return origin + index;
      } else {
        index = this.findCandidate(window, first, limit, back);
        passed = index < 0 ? limit - first : back ? limit - index : index + 1 - first;
        this.debt = Math.max(this.debt - passed, 0);
        if (index < 0) break;
        const compared = this.compareAt(block, index);
        if (compared === this.length && isAligned(index)) return origin + index;
        this.charge(ALARM_COST + compared);
      }
      if (back) limit -= passed;
      else first += passed;
    }
    return -1;
  }

  private findCandidate(
    { kernel, bytes: block }: Window<unknown>,
    first: number,
    limit: number,
    back: boolean,
  ): number {
    const { bytes } = this;
    if (kernel instanceof KernelBlock) return kernel.find(first, limit, back, bytes, this.a, this.b, this.c);
    const offset = Math.max(this.c + 1 - PLAIN_PART, 0);
    const part = bytes.subarray(offset, offset + PLAIN_PART);
    const range = Buffer.from(block.buffer, block.byteOffset + first + offset, limit - first + part.length - 1);
    const index = back ? range.lastIndexOf(part) : range.indexOf(part);
    return index < 0 ? index : first + index;
  }

  /** Tells how many bytes matched before one did not. */
  private compareAt(block: Uint8Array, index: number): number {
    const { bytes, length } = this;
    for (let matched = 0, offset = this.turn; matched < length; matched++) {
      if (++offset === length) offset = 0;
      if (block[index + offset] === bytes[offset]) continue;
      this.a = this.b;
      this.b = this.c;
      this.c = this.turn = offset;
      return matched;
    }
    return length;
  }

  private charge(cost: number): void {
    this.debt += cost;
    if (this.debt <= MOST_DEBT) return;
    this.linearStretch = 16 * (this.debt + this.length);
    this.debt = 0;
  }
}
