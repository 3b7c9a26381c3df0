// What a line is, as far as that is the same for bytes and for strings.

/** Checked options, and the words that messages need. */
export interface LineSettings {
  readonly name: string;
  /** What is being read. */
  readonly subject: string;
  /** The standard name of the encoding, if one was given. */
  readonly encoding: string | undefined;
  readonly isFatal: boolean;
  readonly maxLineBytes: number;
  /** Whether a last line that has no end is left out. */
  readonly dropsPartial?: boolean;
}

export const LF = 10;
export const CR = 13;

/** CR ends the lines if this much of the start has one, and no LF is in it or follows directly. */
export const PROBE_SIZE = 65_536;

/** No engine makes a string of much more, and a block that holds twice this still has 32-bit indexes. */
export const LONGEST_LINE = 1e9;

/** The line from `from` up to the line end at `end`, without the CRs before that. */
export function lineBefore(text: string, from: number, end: number): string {
  let to = end;
  while (to > from && text.charCodeAt(to - 1) === CR) to--;
  return partOf(text, from, to);
}

/** A slice that does not keep a much longer text alive, as an engine's own slices do. */
export function partOf(text: string, from: number, to: number): string {
  if (from === to || 2 * (to - from) >= text.length) return text.slice(from, to);
  // To slice across the seam of a joined string, an engine first copies it into one piece.
  return (text.slice(from, to - 1) + `${text.charAt(to - 1)} `).slice(0, -1);
}

/** @param position Of any byte of the line. */
export function checkLength({ name, subject, maxLineBytes }: LineSettings, length: number, position: number): void {
  if (length <= maxLineBytes) return;
  const complaint =
    maxLineBytes < LONGEST_LINE
      ? `maxLineBytes, which is ${maxLineBytes}; raise that option, or skip the line`
      : `${LONGEST_LINE} bytes, which is the most that can be delivered; skip the line`;
  throw new RangeError(`${name}: the line at offset ${position} of ${subject} is longer than ${complaint}`);
}

/**
 * Stops an overlong line before all of it is held.
 *
 * @param mayHaveCrs Whether some of `length` may be CRs that will be dropped. Room is left for a great many.
 */
export function checkUnfinished(settings: LineSettings, length: number, position: number, mayHaveCrs: boolean): void {
  checkLength(settings, mayHaveCrs ? length - PROBE_SIZE : length, position);
}
