import type { Bytes } from "./scanner.js";

/** Reads start small, for a pass that needs only a few items, and double up to the most efficient size. */
export const FIRST_BLOCK = 8192;
export const LARGEST_BLOCK = 262_144;

/** A block that can be searched with SIMD instructions. Its methods take indexes into `bytes`. */
export interface Kernel {
  readonly bytes: Uint8Array<ArrayBuffer>;

  /** Counts the first `wanted` code units of `width` bytes, or the last. `pattern` is a word full of that unit. */
  count(from: number, to: number, back: boolean, wanted: number, pattern: number, width: number): number;

  /** The index of the last unit counted. Valid only if `count` found all `wanted`. */
  lastCounted(): number;
}

/** What kind of blocks a window reads into. */
export interface Blocks {
  readonly largest: number;
  kernelFor?(size: number): Kernel | undefined;
}

const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/** Buffers its input from position `from` to `to`. It slides in one direction, and the caller says what to keep. */
export class Window<W> {
  bytes = NO_BYTES;
  view = new DataView(NO_BYTES.buffer);
  kernel: Kernel | undefined = undefined;
  /** The input position of `bytes[0]`. */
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

  /** Returns a view that is valid until the window next slides. */
  between(from: number, to: number): Uint8Array {
    return this.bytes.subarray(from - this.origin, to - this.origin);
  }

  /**
   * Reads towards `limit`, and may drop the bytes before `keep`. Returns how many it read, which is zero at the end.
   */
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

  /** Leaves at least half of the buffer free, so each byte of a long item is moved O(1) times on average. */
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
