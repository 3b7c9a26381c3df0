import type { Bytes } from "./scanner.js";

/** Reads start small, for a pass that wants a few items, and double up to the size at which a read costs least. */
export const FIRST_BLOCK = 8192;
export const LARGEST_BLOCK = 262_144;

/** A block that comes with vector instructions to search it. Its methods take indexes into `bytes`. */
export interface Kernel {
  readonly bytes: Uint8Array<ArrayBuffer>;

  /** Counts the first `wanted` code units of `width` bytes, or the last. `pattern` is a word full of that unit. */
  count(from: number, to: number, back: boolean, wanted: number, pattern: number, width: number): number;

  /** After a count that found all that were wanted: the index of the last that it counted. */
  lastCounted(): number;
}

/** What kind of blocks a window reads into. */
export interface Blocks {
  readonly largest: number;
  kernelFor?(size: number): Kernel | undefined;
}

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** Holds the bytes at the positions `from` to `to` of its input. It slides one way, and keeps what it is told to. */
export class Window<W> {
  bytes = NO_BYTES;
  view = new DataView(NO_BYTES.buffer);
  kernel: Kernel | undefined = undefined;
  /** The position that `bytes[0]` stands for. */
  origin: number;
  to: number;
  hasEnded = false;
  private block: number;

  constructor(
    private readonly input: Bytes<W>,
    public from: number,
    private readonly blocks: Blocks = { largest: LARGEST_BLOCK },
  ) {
    this.origin = this.to = from;
    this.block = Math.min(FIRST_BLOCK, blocks.largest);
  }

  /** A view that holds until the window next slides. */
  between(from: number, to: number): Uint8Array {
    return this.bytes.subarray(from - this.origin, to - this.origin);
  }

  /** Reads on towards `limit`, and may drop what lies before `keep`. Tells how many bytes came: zero is the end. */
  slideForward(keep: number, limit: number): number | W {
    if (this.hasEnded || this.to >= limit) return 0;
    if (this.to === this.origin + this.bytes.length) {
      this.from = keep;
      this.rearrange(this.nextCapacity(), keep);
    }
    const count = this.input.read(this.between(this.to, limit), this.to);
    if (typeof count !== "number") return count;
    this.to += count;
    this.hasEnded = count === 0;
    return count;
  }

  /** Reads back towards `limit`, which lies before `from`, and may drop what lies after `keep`. */
  slideBack(keep: number, limit: number): number | W {
    if (this.from === this.origin) {
      this.to = keep;
      const capacity = this.nextCapacity();
      this.rearrange(capacity, keep - capacity);
    }
    const from = Math.max(this.origin, limit);
    const count = this.input.read(this.between(from, this.from), from);
    if (typeof count === "number") this.from = from;
    return count;
  }

  /** At least half of it is free, so the bytes of a long item are moved a constant number of times on average. */
  private nextCapacity(): number {
    const { block } = this;
    this.block = Math.min(2 * block, this.blocks.largest);
    return Math.max(block, 2 * (this.to - this.from));
  }

  private rearrange(capacity: number, origin: number): void {
    const kept = this.between(this.from, this.to);
    if (capacity !== this.bytes.length) {
      this.kernel = this.blocks.kernelFor?.(capacity);
      this.bytes = this.kernel?.bytes ?? new Uint8Array(capacity);
      this.view = new DataView(this.bytes.buffer, this.bytes.byteOffset, capacity);
    }
    this.bytes.set(kept, this.from - origin);
    this.origin = origin;
  }
}
