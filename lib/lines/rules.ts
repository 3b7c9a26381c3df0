// The rules for lines that bytes and strings share.

/** Checked options, and the words that messages need. */
export interface LineSettings {
  readonly name: string;
  /** What is being read. */
  readonly subject: string;
  /** The standard name of the encoding, if one was given. */
  readonly encoding: string | undefined;
  readonly isFatal: boolean;
  readonly maxLineBytes: number;
  /** Whether an unterminated last line is dropped. */
  readonly dropsPartial?: boolean;
  /** Whether the reader waits for the text to grow. */
  readonly follows?: boolean;
}

export const LF = 10;
export const CR = 13;

/** A lone CR ends a line if this many leading bytes contain a CR and no LF, and the next unit is not an LF. */
export const PROBE_SIZE = 65_536;

/** No engine allows a much longer string, and a block of twice this size still has 32-bit indexes. */
export const LONGEST_LINE = 1e9;

/** The line from `from` up to the line end at `end`, without the CRs before that. */
export function lineBefore(text: string, from: number, end: number): string {
  let to = end;
  while (to > from && text.charCodeAt(to - 1) === CR) to--;
  return partOf(text, from, to);
}

/** Like `slice`, but copies a short part, because an engine's own slice keeps the whole text alive. */
export function partOf(text: string, from: number, to: number): string {
  if (from === to || 2 * (to - from) >= text.length) return text.slice(from, to);
  // Slicing a concatenation makes the engine flatten it first, which forces the copy.
  return (text.slice(from, to - 1) + `${text.charAt(to - 1)} `).slice(0, -1);
}

/** @param mayHaveCrs Whether `length` may include CRs that will be dropped. Allows `PROBE_SIZE` of them. */
export function isTooLong({ maxLineBytes }: LineSettings, length: number, mayHaveCrs = false): boolean {
  return length > (mayHaveCrs ? maxLineBytes + PROBE_SIZE : maxLineBytes);
}

export function failLength(settings: LineSettings, start: number): never {
  failLine(RangeError, settings, start, lengthComplaint(settings));
}

/** Like `failLength`, for a line whose start is unknown. */
export function failLengthBefore(settings: LineSettings, end: number): never {
  const { name, subject } = settings;
  throw new RangeError(`${name}: the line before byte ${end} of ${subject} ${lengthComplaint(settings)}`);
}

function lengthComplaint({ maxLineBytes }: LineSettings): string {
  return maxLineBytes < LONGEST_LINE
    ? `is longer than maxLineBytes, which is ${maxLineBytes}; raise that option, or skip the line`
    : `is longer than ${LONGEST_LINE} bytes, which is the most that can be delivered; skip the line`;
}

/** Throws an error about one line, with the line's offset as its `start`. */
export function failLine(
  Kind: ErrorConstructor,
  { name, subject }: LineSettings,
  start: number,
  complaint: string,
  options?: ErrorOptions,
): never {
  throw Object.assign(new Kind(`${name}: the line at byte ${start} of ${subject} ${complaint}`, options), { start });
}
