import { Buffer } from "node:buffer";

const MOST_BYTES = 256;

/**
 * Remembers the last few bytes read from a file. Reading them again after each block detects a rewrite, which the
 * file's size cannot distinguish from growth.
 */
export class RewriteCheck {
  position = 0;
  /** The caller fills this with the bytes that are now at `position`. */
  again = new Uint8Array(0);
  private readonly seen = new Uint8Array(MOST_BYTES);

  /** Whether `again` holds what was there before. */
  isConfirmed(): boolean {
    return Buffer.compare(this.again, this.seen.subarray(0, this.again.length)) === 0;
  }

  /**
   * Remembers the end of a block. A short block extends adjacent remembered bytes, and never replaces a longer sample.
   */
  note(block: Uint8Array, position: number): void {
    const { length } = this.again;
    const tail = block.subarray(-MOST_BYTES);
    const kept = position === this.position + length ? Math.min(length, MOST_BYTES - tail.length) : 0;
    if (kept + tail.length < length) return;
    this.seen.copyWithin(0, length - kept, length).set(tail, kept);
    if (kept + tail.length > length) this.again = new Uint8Array(kept + tail.length);
    this.position = position + block.length - this.again.length;
  }
}
