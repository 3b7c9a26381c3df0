import zlib from "node:zlib";
import { Bell, type Wait } from "../../async/core/wait.js";
import { Deque } from "../../common/buffers/deque.js";
import type { Bytes } from "../../lines/scanner.js";
import { LARGEST_BLOCK, Window } from "../../lines/window.js";
import type { ReadSettings } from "../lines/readSettings.js";
import { failDamaged, failTooLarge, MOST_INFLATED, paddingOf } from "./unzipped.js";

/** How many bytes zlib receives at once. They inflate at most 1,032-fold, which bounds the memory use. */
const PORTION = 16_384;

/**
 * The text of a gzip file, as a stream. zlib stops at a zero after a member, so a new instance continues after the
 * zeros. zlib also discards the output of a damaged portion. To recover that text, a new instance restarts where the
 * failed one started, and receives the damaged portion one byte at a time.
 */
export class Inflating implements Bytes<Wait> {
  private gunzip: zlib.Gunzip | undefined = undefined;
  private readonly bell = new Bell();
  private zipped: Window<Wait>;
  /** Offsets in the zipped bytes: where zlib started, where its latest portion starts, and where that ends. */
  private start = 0;
  private portionStart = 0;
  private written = 0;
  /** Where the damaged portion starts. */
  private damagedFrom = Infinity;
  /** How much text has been produced since `start`. A restart must not repeat it. */
  private produced = 0;
  /** Whether zlib is processing a portion or the end of the input. */
  private isBusy = false;
  private readonly chunks = new Deque<Uint8Array>();
  /** What is left of the chunk that is being read. */
  private rest: Uint8Array = new Uint8Array(0);
  private outcome: { error?: Error } | undefined = undefined;

  /** @param size The size of `input`, or Infinity if it cannot be read again. */
  constructor(
    private readonly input: Bytes<Wait>,
    private readonly size: number,
    private readonly reading: ReadSettings<unknown>,
  ) {
    this.zipped = new Window(input, 0);
  }

  open(): number {
    return Infinity;
  }

  read(target: Uint8Array, position: number): number | Wait {
    if (this.reading.isReversed && position > MOST_INFLATED)
      failTooLarge(this.reading, "reverse", "read it forward, as with takeLast");
    while (this.rest.length === 0) {
      if (this.chunks.size > 0) this.rest = this.chunks.shift();
      else if (this.outcome) return this.outcome.error ? failDamaged(this.reading, this.outcome.error) : 0;
      else if (this.isBusy) return this.bell.wait();
      else {
        const limit = this.reading.follows ? Infinity : this.size;
        const added = this.written < this.zipped.to ? 1 : this.zipped.slideForward(this.written, limit);
        if (typeof added !== "number") return added;
        if (added > 0) this.feed();
        else this.finish();
      }
    }
    // zlib works on the next portion while this one's lines are read.
    if (this.chunks.size === 0 && !this.isBusy && !this.outcome && this.written < this.zipped.to) this.feed();
    const count = Math.min(this.rest.length, target.length);
    target.set(this.rest.subarray(0, count));
    this.rest = this.rest.subarray(count);
    return count;
  }

  close(): void {
    this.bell.wake = undefined;
    this.gunzip?.destroy();
  }

  /** Gives zlib the next portion that the window holds. */
  private feed(): void {
    const { zipped, damagedFrom } = this;
    if (!this.gunzip) this.start = this.written += paddingOf(zipped.between(this.written, zipped.to));
    const from = (this.portionStart = this.written);
    if (from === zipped.to) return;
    const gunzip = (this.gunzip ??= this.newGunzip());
    this.isBusy = true;
    this.written = from < damagedFrom ? Math.min(from + PORTION, zipped.to, damagedFrom) : from + 1;
    gunzip.write(zipped.between(from, this.written), (error) => {
      // Errors, and a stop at a zero, are handled by the event listeners.
      if (!error && gunzip === this.gunzip && this.start + gunzip.bytesWritten === this.written) this.resume();
    });
  }

  private finish(): void {
    if (!this.gunzip) this.outcome = {};
    this.isBusy = true;
    this.portionStart = this.written;
    this.gunzip?.end();
  }

  private newGunzip(): zlib.Gunzip {
    const gunzip = zlib.createGunzip({ chunkSize: LARGEST_BLOCK });
    let repeated = this.produced;
    gunzip.on("data", (chunk: Uint8Array) => {
      const fresh = chunk.subarray(Math.min(repeated, chunk.length));
      repeated -= chunk.length - fresh.length;
      this.produced += fresh.length;
      if (fresh.length > 0 && gunzip === this.gunzip) this.chunks.push(fresh);
    });
    gunzip.on("end", () => {
      this.produced = 0;
      this.restartAt(this.start + gunzip.bytesWritten);
    });
    return gunzip.on("error", (error) => this.meetDamage(error));
  }

  private meetDamage(error: Error): void {
    const canReadAgain = this.size < Infinity || this.start >= this.zipped.from;
    if (this.written - this.portionStart > 1 && canReadAgain) {
      this.damagedFrom = this.portionStart;
      if (this.start < this.zipped.from) this.zipped = new Window(this.input, this.start);
      this.restartAt(this.start);
      return;
    }
    this.outcome = { error };
    this.bell.ring();
  }

  private restartAt(position: number): void {
    this.gunzip?.destroy();
    this.gunzip = undefined;
    this.written = position;
    this.resume();
  }

  private resume(): void {
    this.isBusy = false;
    this.bell.ring();
  }
}
