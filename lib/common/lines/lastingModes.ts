import type { Bytes } from "../scanning/scanner.js";
import { LARGEST_BLOCK } from "../scanning/window.js";
import type { LineSettings } from "./options.js";
import { CR, LF } from "./rules.js";

const ESCAPE = 0x1b;
/** The two bytes after an escape that pick ASCII, and those that pick its Japanese form, with ¥ for \ and ‾ for ~. */
const ASCII = 0x2842;
const ROMAN = 0x284a;

/**
 * Lines are decoded apart from each other, so none may depend on the one before. In ISO-2022-JP one can, since the mode
 * that an escape sequence picks lasts past a line end. This refuses a text in which that makes a difference.
 */
export function withoutLastingModes<W>(input: Bytes<W>, settings: LineSettings): Bytes<W> {
  return settings.encoding === "iso-2022-jp" ? new ModeCheck(input, settings) : input;
}

class ModeCheck<W> implements Bytes<W> {
  private checked = 0;
  private mode = ASCII;
  /** How many bytes of an escape sequence are still to come. */
  private pending = 0;
  /** Whether an earlier line picked the mode. */
  private isInherited = false;
  private gap: Uint8Array | undefined = undefined;

  constructor(
    private readonly input: Bytes<W>,
    private readonly settings: LineSettings,
  ) {}

  open(): number | W {
    return this.input.open();
  }

  /** Only the bytes before a place tell its mode, so a read from the back first goes through all of them. */
  read(target: Uint8Array, position: number): number | W {
    while (this.checked < position) {
      const gap = (this.gap ??= new Uint8Array(LARGEST_BLOCK)).subarray(0, position - this.checked);
      const count = this.read(gap, this.checked);
      if (typeof count !== "number" || count === 0) return count;
    }
    const count = this.input.read(target, position);
    if (typeof count !== "number") return count;
    // It is a byte-order mark, which picks another encoding.
    if (position === 0 && target[0]! >= 0xef) this.checked = Infinity;
    for (; this.checked < position + count; this.checked++) this.check(target[this.checked - position]!);
    return count;
  }

  private check(byte: number): void {
    if (byte === LF || byte === CR) {
      this.isInherited = this.mode !== ASCII;
      this.pending = 0;
    } else if (byte === ESCAPE) {
      this.isInherited = false;
      this.pending = 2;
    } else if (this.pending > 0) {
      this.mode = ((this.mode & 0xff) << 8) | byte;
      this.pending--;
    } else if (this.isInherited && (this.mode !== ROMAN || byte === 0x5c || byte === 0x7e)) {
      const { name, subject } = this.settings;
      throw new TypeError(
        `${name}: byte ${this.checked} of ${subject} depends on an iso-2022-jp escape sequence in an earlier line; ` +
          'convert it to UTF-8, or put its bytes through new TextDecoderStream("iso-2022-jp") into splitLines()',
      );
    }
  }
}
