import type { Window } from "../scanning/window.js";
import { decoderOf, type Decode } from "./decoding.js";
import { CR, LF, PROBE_SIZE, type LineSettings } from "./rules.js";
import { UnitFinder } from "./unitFinder.js";

/** What the start of a text says about all of it. */
export interface Format {
  readonly encoding: string;
  readonly decode: Decode;
  /** The position of the first line, which is after any byte-order mark. */
  readonly start: number;
  readonly lineEnd: "\n" | "\r";
  readonly lineEnds: UnitFinder;
  readonly crs: UnitFinder;
}

const MARKS = [
  { encoding: "utf-8", bytes: [0xef, 0xbb, 0xbf] },
  { encoding: "utf-16le", bytes: [0xff, 0xfe] },
  { encoding: "utf-16be", bytes: [0xfe, 0xff] },
];

const ARCHIVES = [
  { kind: "zstd", bytes: [0x28, 0xb5, 0x2f, 0xfd] },
  { kind: "xz", bytes: [0xfd, 0x37, 0x7a, 0x58] },
  { kind: "zip", bytes: [0x50, 0x4b, 0x03, 0x04] },
];

/** The same format, in which bytes that are no text become U+FFFD. */
export function replacing(format: Format): Format {
  return { ...format, decode: decoderOf(format.encoding, false) };
}

/** @param position Where the line starts. */
export function failDecoding({ name, subject }: LineSettings, { encoding }: Format, position: number): never {
  throw new TypeError(
    `${name}: the line at byte ${position} of ${subject} is not valid ${encoding}; ` +
      'name the right encoding, as in { encoding: "windows-1252" }, or pass { invalid: "replace" }',
  );
}

/** Tells the format as soon as the bytes allow, so that a stream's first line waits for no later one. */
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
    const head = window.between(0, Math.min(window.to, 4));
    if (!hasEnded && !tellsEncoding(head)) return undefined;
    if (this.settings.encoding === undefined) refuseOtherFormats(this.settings, head);
    const mark = MARKS.find(({ bytes }) => startsWith(head, bytes));
    const encoding = mark?.encoding ?? this.settings.encoding ?? "utf-8";
    const lfs = new UnitFinder(LF, encoding);
    const reach = PROBE_SIZE + lfs.width;
    const searched = lfs.align(Math.min(window.to, reach));
    const hasLf = lfs.countForward(window, this.searched, searched, 1) > 0;
    this.searched = searched;
    if (!hasLf && !hasEnded && searched < reach) return undefined;
    const crs = new UnitFinder(CR, encoding);
    const endsAtCr = !hasLf && crs.countForward(window, 0, Math.min(searched, PROBE_SIZE), 1) > 0;
    return {
      encoding,
      decode: decoderOf(encoding, this.settings.isFatal),
      start: mark?.bytes.length ?? 0,
      lineEnd: endsAtCr ? "\r" : "\n",
      lineEnds: endsAtCr ? crs : lfs,
      crs,
    };
  }
}

/** Four bytes do, and so does a shorter first line, unless it may be one character of UTF-16. */
function tellsEncoding(head: Uint8Array): boolean {
  return head.length === 4 || (head.includes(LF) && !(head[2] === LF && head[1] === 0));
}

/** Refuses what would otherwise be read as UTF-8 or UTF-16, and give nonsense. */
function refuseOtherFormats({ name, subject }: LineSettings, head: Uint8Array): void {
  function refuse(complaint: string): never {
    throw new TypeError(`${name}: ${subject} ${complaint}`);
  }
  if (startsWith(head, [0x1f, 0x8b]))
    refuse(
      'is compressed with gzip; stream it through createGunzip() or DecompressionStream("gzip") into splitLines()',
    );
  const archive = ARCHIVES.find(({ bytes }) => startsWith(head, bytes));
  if (archive) refuse(`is compressed with ${archive.kind}; unpack it first, or stream its text into splitLines()`);
  if (startsWith(head, [0xff, 0xfe, 0, 0]) || startsWith(head, [0, 0, 0xfe, 0xff]))
    refuse("is UTF-32, which TextDecoder cannot read; convert it to UTF-8");
  if (head.length < 4 || head[0] === LF || head[1] === LF) return;
  const nuls = Array.from(head, (byte) => (byte === 0 ? "0" : "x")).join("");
  const encoding = nuls === "x0x0" ? "utf-16le" : nuls === "0x0x" ? "utf-16be" : undefined;
  if (encoding) refuse(`looks like UTF-16 without a byte-order mark; pass { encoding: "${encoding}" }`);
}

function startsWith(head: Uint8Array, bytes: readonly number[]): boolean {
  return bytes.every((byte, index) => head[index] === byte);
}
