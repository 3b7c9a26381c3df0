import type { LineSettings } from "../../lines/rules.js";
import type { Bytes } from "../../lines/scanner.js";
import { Window } from "../../lines/window.js";

/** The most text that is inflated into memory. */
export const MOST_INFLATED = 256 * 1024 * 1024;

/** The third byte is the compression method, and gzip has only one. */
const MAGIC = [0x1f, 0x8b, 8];

/** Returns the inflated form of `zipped`. `size` is what `zipped.open()` returned. */
export type Inflate<W> = (zipped: Bytes<W>, size: number) => Bytes<W>;

/** The bytes of a file, inflated if it is a gzip file. */
export class Unzipped<W> implements Bytes<W> {
  private text: Bytes<W> | undefined = undefined;
  private readonly file: Peeked<W>;

  constructor(
    file: Bytes<W>,
    private readonly inflate: Inflate<W>,
  ) {
    this.file = new Peeked(file);
  }

  open(): number | W {
    if (this.text) return this.text.open();
    const { file } = this;
    const size = file.open();
    if (typeof size !== "number") return size;
    const isGzip = file.startsWith(MAGIC);
    if (typeof isGzip !== "boolean") return isGzip;
    return (this.text = isGzip ? this.inflate(file, size) : file).open();
  }

  read(target: Uint8Array, position: number): number | W {
    return (this.text as Bytes<W>).read(target, position);
  }
}

/** Bytes whose first block can be looked at before it is read. */
class Peeked<W> implements Bytes<W> {
  private readonly head: Window<W>;
  private size = 0;

  constructor(private readonly input: Bytes<W>) {
    this.head = new Window(input, 0);
  }

  open(): number | W {
    const size = this.input.open();
    if (typeof size === "number") this.size = size;
    return size;
  }

  /** Stops at the first byte that differs, without waiting for more input. */
  startsWith(bytes: readonly number[]): boolean | W {
    const { head } = this;
    while (head.between(0, Math.min(head.to, bytes.length)).every((byte, index) => byte === bytes[index])) {
      if (head.to >= bytes.length) return true;
      const added = head.slideForward(0, this.size);
      if (typeof added !== "number") return added;
      if (added === 0) break;
    }
    return false;
  }

  read(target: Uint8Array, position: number): number | W {
    const { head } = this;
    const end = Math.min(position + target.length, head.to);
    if (end <= position || (this.size < Infinity && end < position + target.length))
      return head.hasEnded ? 0 : this.input.read(target, position);
    target.set(head.between(position, end));
    return end - position;
  }
}

/** The number of leading zeros. Tapes and preallocated files have such padding between and after members. */
export function paddingOf(bytes: Uint8Array): number {
  let count = 0;
  while (bytes[count] === 0) count++;
  return count;
}

export function failDamaged({ name, subject }: LineSettings, cause: unknown): never {
  throw new Error(`${name}: ${subject} is a damaged gzip file: ${(cause as Error).message}`, { cause });
}

/** @param holder What would have to hold all of the text. */
export function failTooLarge({ name, subject }: LineSettings, holder: string, advice: string): never {
  throw new RangeError(`${name}: ${subject} inflates to more than the 256 MiB that ${holder} may hold; ${advice}`);
}
