import { Buffer } from "node:buffer";
import { decoderOf } from "../../lines/decoding.js";
import type { Format } from "../../lines/format.js";
import type { Spellings } from "../lines/readSettings.js";
import { AnyOf } from "./anyOf.js";
import { isBlank, nonBlankFinder } from "./blanks.js";
import { EscapeFinder } from "./escapeFinder.js";
import type { Finder } from "./finder.js";
import { Needle } from "./needle.js";

/**
 * Finds the lines that include `text` and, with `skipsBlanks`, are not blank. Returns `undefined` if that requires
 * decoding.
 */
export function finderOf(text: string, skipsBlanks: boolean, { encoding, lineEnds }: Format): Finder | undefined {
  if (text === "") return lineEnds.width === 1 ? nonBlankFinder(encoding) : undefined;
  // A CR may belong to a line end, and a NUL to a hole. U+FFFD matches any invalid bytes, and a lone surrogate matches
  // many characters.
  if (/[\r\n\0\ufffd\p{Surrogate}]/u.test(text) || (skipsBlanks && isBlank(text))) return undefined;
  const bytes = encode(text, encoding);
  return bytes && new Needle(bytes, lineEnds.width);
}

/** Finds the lines that may include a string in any spelling. Returns `undefined` if that requires decoding. */
export function finderOfSpellings({ signs, units }: Spellings, format: Format): Finder | undefined {
  const escapeStart = [...units].every((unit) => unit < 256) ? "\\u00" : "\\u";
  const [starts, ...others] = [escapeStart, ...signs].map((text) => finderOf(text, false, format));
  if (!starts || !others.every((finder) => finder !== undefined)) return undefined;
  const { width, lowByte } = format.lineEnds;
  return new AnyOf([new EscapeFinder(starts, units, width, lowByte), ...others]);
}

/** In these encodings, the trailing bytes of one character can look like another character. */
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
