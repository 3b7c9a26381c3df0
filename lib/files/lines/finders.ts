import { Buffer } from "node:buffer";
import { decoderOf } from "../../common/lines/decoding.js";
import type { Format } from "../../common/lines/format.js";
import { CR, LF } from "../../common/lines/rules.js";
import type { Window } from "../../common/scanning/window.js";
import { KernelBlock } from "../kernel/kernel.js";

const TAB = 9;
const SPACE = 32;

/** Finds hits: bytes that make the line which holds them an item. No hit holds a line end. */
export interface Finder {
  /** How many bytes a hit has. */
  readonly length: number;

  /** The position of the first hit that lies wholly between two positions, or of the last. Negative if there is none. */
  find(window: Window<unknown>, from: number, to: number, back: boolean): number;
}

/** Gives `undefined` where bytes cannot tell which lines hold `text`, and are not blank if `skipsBlanks`. */
export function finderOf(text: string, skipsBlanks: boolean, { encoding, lineEnds }: Format): Finder | undefined {
  if (text === "") return lineEnds.width === 1 ? NON_BLANK : undefined;
  // A CR may be part of a line's end, U+FFFD stands for any faulty bytes, and half a pair matches many characters.
  if (/[\r\n\ufffd\p{Surrogate}]/u.test(text) || (skipsBlanks && isBlank(text))) return undefined;
  const bytes = encode(text, encoding);
  return bytes && new Needle(bytes, lineEnds.width);
}

export function isBlank(line: string): boolean {
  return line === "" || (line.charCodeAt(0) <= SPACE && /^[ \t\r\n]*$/.test(line));
}

/** In these, the later bytes of one character may spell another. */
const AMBIGUOUS = ["big5", "euc-jp", "euc-kr", "gb18030", "gbk", "shift_jis"];

function encode(text: string, encoding: string): Uint8Array | undefined {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  if (AMBIGUOUS.includes(encoding)) return undefined;
  const table = decoderOf(encoding, false)(Uint8Array.from({ length: 256 }, (_, byte) => byte)) as string;
  const bytes = Array.from(text, (character) => table.indexOf(character));
  return bytes.includes(-1) ? undefined : Uint8Array.from(bytes);
}

/**
 * The bytes of a string. The kernel looks for three of them. Each false alarm swaps the oldest for one that did not
 * match, so the choice keeps changing until it is rare in this file. A table of rare bytes could not know that, for
 * `"id":654321,` in a JSON log, the `d` and the comma stand that far apart in every line.
 */
class Needle implements Finder {
  readonly length: number;
  private a = 0;
  private b: number;
  private c: number;
  /** Where the last comparison failed. The next starts after it, so that each byte gets its turn. */
  private turn = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly width: number,
  ) {
    this.length = bytes.length;
    this.b = bytes.length >> 1;
    this.c = bytes.length - 1;
  }

  find(window: Window<unknown>, from: number, to: number, back: boolean): number {
    const { origin, kernel } = window;
    let first = from - origin;
    let limit = to - origin - this.length + 1;
    while (first < limit) {
      const index =
        kernel instanceof KernelBlock
          ? kernel.find(first, limit, back, this.bytes, this.a, this.b, this.c)
          : this.findPlainly(window.bytes, first, limit, back);
      if (index < 0) break;
      if (this.isAt(window.bytes, index) && (this.width === 1 || (origin + index) % 2 === 0)) return origin + index;
      if (back) limit = index;
      else first = index + 1;
    }
    return -1;
  }

  private findPlainly({ buffer, byteOffset }: Uint8Array, first: number, limit: number, back: boolean): number {
    const part = Buffer.from(buffer, byteOffset + first, limit - first + this.length - 1);
    const index = back ? part.lastIndexOf(this.bytes) : part.indexOf(this.bytes);
    return index < 0 ? index : first + index;
  }

  private isAt(block: Uint8Array, index: number): boolean {
    const { bytes, length } = this;
    for (let left = length, offset = this.turn; left > 0; left--) {
      if (++offset === length) offset = 0;
      if (block[index + offset] === bytes[offset]) continue;
      this.a = this.b;
      this.b = this.c;
      this.c = this.turn = offset;
      return false;
    }
    return true;
  }
}

/** Finds any byte but a space, a tab or those of a line end. */
const NON_BLANK: Finder = {
  length: 1,
  find({ bytes, origin }, from, to, back) {
    for (let at = back ? to - 1 : from; at >= from && at < to; at += back ? -1 : 1) {
      const byte = bytes[at - origin];
      if (byte !== SPACE && byte !== TAB && byte !== LF && byte !== CR) return at;
    }
    return -1;
  },
};
