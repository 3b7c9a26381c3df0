// A blank line has only spaces, tabs, NULs and byte-order marks. The tests on text and on bytes must agree.
import type { Finder } from "./finder.js";

const BLANK_BYTES = [0, 9, 10, 13, 32];
const MARK_BYTES = [0xef, 0xbb, 0xbf];

/** Bytes are tested one by one, so the three other characters made of a UTF-8 mark's bytes count as blank too. */
const BLANK_TEXT = /^[\0\t\n\r \ufeff\ufefb\ufffb\uffff]*$/;

export function isBlank(line: string): boolean {
  const first = line.charCodeAt(0);
  return !(first > 32 && first < 127) && BLANK_TEXT.test(line);
}

/** Finds any byte that cannot occur in a blank line. The encoding must have one-byte code units. */
export function nonBlankFinder(encoding: string): Finder {
  const isBlankByte = new Uint8Array(256);
  for (const byte of [...BLANK_BYTES, ...(encoding === "utf-8" ? MARK_BYTES : [])]) isBlankByte[byte] = 1;
  return {
    length: 1,
    find({ bytes, origin }, from, to, back) {
      for (let at = back ? to - 1 : from; at >= from && at < to; at += back ? -1 : 1)
        if (!isBlankByte[bytes[at - origin]!]) return at;
      return -1;
    },
  };
}
