import type { Window } from "../../lines/window.js";
import type { Finder } from "./finder.js";

/** Finds an escape such as `\u00fc` that encodes one of `units`. */
export class EscapeFinder implements Finder {
  readonly length: number;

  /**
   * @param starts Finds the prefix that all of those escapes share.
   * @param width The size of a code unit of the text.
   * @param lowByte Which of its bytes holds an ASCII character.
   */
  constructor(
    private readonly starts: Finder,
    private readonly units: ReadonlySet<number>,
    private readonly width: number,
    private readonly lowByte: number,
  ) {
    this.length = 6 * width;
  }

  find(window: Window<unknown>, from: number, to: number, back: boolean): number {
    const { starts } = this;
    for (let limit = to - this.length + starts.length, hit; (hit = starts.find(window, from, limit, back)) >= 0;) {
      if (this.units.has(this.unitAt(window, hit))) return hit;
      if (back) limit = hit + starts.length - 1;
      else from = hit + 1;
    }
    return -1;
  }

  /** Does not validate the hex digits: a false hit only costs decoding that line. */
  private unitAt({ bytes, origin }: Window<unknown>, hit: number): number {
    let unit = 0;
    for (let place = 2; place < 6; place++) {
      const digit = bytes[hit - origin + place * this.width + this.lowByte]!;
      unit = 16 * unit + (digit & 15) + (digit > 64 ? 9 : 0);
    }
    return unit;
  }
}
