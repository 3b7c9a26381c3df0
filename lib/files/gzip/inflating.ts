import zlib from "node:zlib";
import { Bell, type Wait } from "../../async/core/wait.js";
import { Deque } from "../../common/buffers/deque.js";
import type { Bytes } from "../../common/scanning/scanner.js";
import { LARGEST_BLOCK, Window } from "../../common/scanning/window.js";
import type { ReadSettings } from "../lines/readSettings.js";
import { failDamaged, failTooLarge, MOST_INFLATED } from "./unzipped.js";

/** How much zlib gets at once. Its text is at most 1,032 times as long, which bounds what is held. */
const PORTION = 16_384;

/** The text of a gzip file, as a stream. */
export class Inflating implements Bytes<Wait> {
  private readonly gunzip = zlib.createGunzip({ chunkSize: LARGEST_BLOCK });
  private readonly bell = new Bell();
  private readonly zipped: Window<Wait>;
  /** How far zlib has been given the zipped bytes. */
  private written = 0;
  /** Whether zlib is at work, on a portion or on the end. */
  private isBusy = false;
  private readonly chunks = new Deque<Uint8Array>();
  /** What is left of the chunk that is being read. */
  private rest: Uint8Array = new Uint8Array(0);
  private outcome: { error?: Error } | undefined = undefined;

  constructor(
    zipped: Bytes<Wait>,
    private readonly limit: number,
    private readonly reading: ReadSettings<unknown>,
  ) {
    this.zipped = new Window(zipped, 0);
    const finish = (error?: Error): void => {
      this.outcome ??= error ? { error } : {};
      this.bell.ring();
    };
    this.gunzip.on("data", (chunk: Uint8Array) => this.chunks.push(chunk));
    this.gunzip.on("end", finish).on("error", finish);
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
        const added = this.written < this.zipped.to ? 1 : this.zipped.slideForward(this.written, this.limit);
        if (typeof added !== "number") return added;
        this.feed();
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
    this.gunzip.destroy();
  }

  /** Gives zlib the next portion that the window holds, or else the end. */
  private feed(): void {
    const { zipped, written } = this;
    this.isBusy = true;
    if (written === zipped.to) return void this.gunzip.end();
    this.written = Math.min(written + PORTION, zipped.to);
    this.gunzip.write(zipped.between(written, this.written), (error) => {
      // A failure also comes as an event.
      if (error) return;
      this.isBusy = false;
      this.bell.ring();
    });
  }
}
