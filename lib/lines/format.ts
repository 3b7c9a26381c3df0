import type { Window } from "./window.js";
import { decoderOf, type Decode } from "./decoding.js";
import { refuseOtherFormats, SIGNATURE_SIZE } from "./otherFormats.js";
import { CR, failLine, LF, PROBE_SIZE, type LineSettings } from "./rules.js";
import { UnitFinder } from "./unitFinder.js";

/** The properties of a text, detected from its first bytes. */
export interface Format {
  readonly encoding: string;
  readonly decode: Decode;
  /** The position of the first line, which is after any byte-order mark. */
  readonly start: number;
  /**
   * The hole is the NULs that a text starts with, as when a log is truncated and its writer continues at the old
   * offset. They belong to the first line, but not to its text. `last` is the position of the last NUL found so far, or
   * -1.
   */
  readonly hole: { last: number };
  /** Whether a lone CR ends a line too. Such a text is read through `CrEnds`. */
  readonly hasCrEnds: boolean;
  readonly lineEnds: UnitFinder;
  readonly crs: UnitFinder;
}

const MARKS = [
  { encoding: "utf-8", bytes: [0xef, 0xbb, 0xbf] },
  { encoding: "utf-16le", bytes: [0xff, 0xfe] },
  { encoding: "utf-16be", bytes: [0xfe, 0xff] },
];

/** A copy of `format` that decodes invalid bytes as U+FFFD. */
export function replacing(format: Format): Format {
  return { ...format, decode: decoderOf(format.encoding, false) };
}

/** The public offset of the line at `position`. The first line starts at 0, even after a byte-order mark or a hole. */
export function offsetOf({ start, hole }: Format, position: number): number {
  return position <= start || position <= hole.last ? 0 : position;
}

/** @param position Where the line starts. */
export function failDecoding(settings: LineSettings, format: Format, position: number): never {
  const advice = 'name the right encoding, as in { encoding: "windows-1252" }, or pass { invalid: "replace" }';
  failLine(TypeError, settings, offsetOf(format, position), `is not valid ${format.encoding}; ${advice}`);
}

/** Detects the format from as few bytes as possible, so that a stream's first line does not wait for later lines. */
export class FormatDetector {
  private searched = 0;

  constructor(private readonly settings: LineSettings) {}

  /** Slides a window from the start towards `limit` until the format is known. The window keeps all that it reads. */
  read<W>(window: Window<W>, limit: number): Format | W {
    for (;;) {
      const added = window.slideForward(0, limit);
      if (typeof added !== "number") return added;
      const format = this.detect(window, added === 0);
      if (format) return format;
    }
  }

  private detect(window: Window<unknown>, hasEnded: boolean): Format | undefined {
    const head = window.between(0, Math.min(window.to, SIGNATURE_SIZE));
    if (!hasEnded && !tellsEncoding(head)) return undefined;
    const mark = MARKS.find(({ bytes }) => bytes.every((byte, index) => head[index] === byte));
    const encoding = mark?.encoding ?? this.settings.encoding ?? "utf-8";
    const lineEnds = new UnitFinder(LF, encoding);
    const reach = PROBE_SIZE + lineEnds.width;
    const searched = lineEnds.align(Math.min(window.to, reach));
    const hasLf = lineEnds.countForward(window, this.searched, searched, 1) > 0;
    this.searched = searched;
    if (!hasLf && !hasEnded && searched < reach) return undefined;
    refuseOtherFormats(this.settings, head);
    const crs = new UnitFinder(CR, encoding);
    return {
      encoding,
      decode: decoderOf(encoding, this.settings.isFatal),
      start: mark?.bytes.length ?? 0,
      hole: { last: lineEnds.afterNuls(window, 0, Math.min(searched, lineEnds.width)) > 0 ? 0 : -1 },
      hasCrEnds: !hasLf && crs.countForward(window, 0, Math.min(searched, PROBE_SIZE), 1) > 0,
      lineEnds,
      crs,
    };
  }
}

/** Four bytes reveal the encoding. A shorter first line does too, unless it could be one UTF-16 character. */
function tellsEncoding(head: Uint8Array): boolean {
  return head.length >= 4 || (head.includes(LF) && !(head[2] === LF && head[1] === 0));
}
