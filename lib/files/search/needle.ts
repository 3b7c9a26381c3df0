import { Buffer } from "node:buffer";
import type { Window } from "../../lines/window.js";
import { KernelBlock } from "../kernel/kernel.js";
import type { Finder } from "./finder.js";
import { LinearSearch } from "./linearSearch.js";

/** The fixed cost of a false alarm, measured in byte comparisons. */
const ALARM_COST = 32;
/** How far the cost of false alarms may exceed the distance that was searched. */
const MOST_DEBT = 8192;
/** A runtime's `indexOf` can take O(n × m) time, so it receives at most this many bytes of the string. */
const PLAIN_PART = 12;

/**
 * Finds the bytes of a string. The kernel tests three of them. Each false alarm replaces the oldest of the three with a
 * byte that did not match, until the combination is rare in this file. A fixed table of rare bytes would not do: when
 * searching a JSON log for `"id":654321,`, the `d` and the comma are the same distance apart in every line.
 *
 * Sometimes no combination is rare, as when searching for 80 dashes in lines of 79. A linear search then takes over for
 * a while.
 */
export class Needle implements Finder {
  readonly length: number;
  private a = 0;
  private b: number;
  private c: number;
  /** Where the last comparison failed. The next comparison starts after it, so that every byte gets a turn. */
  private turn = 0;
  private debt = 0;
  /** How many more positions the linear search covers. */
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

  /** Returns how many bytes matched before the first mismatch. */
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
