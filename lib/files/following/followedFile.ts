import { Buffer } from "node:buffer";
import fs from "node:fs";
import type { Wait } from "../../async/core/wait.js";
import { Deque } from "../../common/buffers/deque.js";
import { identify, NonBlockingFile } from "../access/nonBlockingFile.js";
import { quoted } from "../path.js";

/** How many trailing bytes are read again to check that the file has only grown. Its size cannot show that. */
const TAIL_SIZE = 256;

/** The `statfs` types of the file systems under /proc and /sys: proc, sysfs, cgroup, cgroup2, debugfs, tracefs. */
const KERNEL_FILE_SYSTEMS = [0x9fa0, 0x62656572, 0x27e0eb, 0x63677270, 0x64626720, 0x74726163];

/** Polls the file. */
export interface Watcher {
  /** Starts polling. */
  start(): void;
  /** Returns a `Wait` for the next poll. */
  wait(): Wait;
}

interface Chunk {
  readonly position: number;
  readonly bytes: Uint8Array;
}

/**
 * A file that may grow. A read returns what the latest poll (`look`) found, or waits for the next poll. A poll buffers
 * the new bytes, so that they survive a truncation while the pass is paused.
 */
export class FollowedFile extends NonBlockingFile {
  /** Set once it is open. */
  identity: string | undefined = undefined;
  /** The size of the file at the latest poll. */
  known = 0;
  /** Whether polling of this file has stopped. */
  hasEnded = false;
  /** Whether the pass has begun to read it. */
  isReached = false;
  /** The last time that the file changed, or that its writer may still have had it open. */
  lastUse = 0;
  /** How many bytes are in memory. */
  keptSize = 0;
  private readonly kept = new Deque<Chunk>();
  private tail: Uint8Array = new Uint8Array(0);
  private isSuccessor = false;
  private modified = NaN;
  private looking: Promise<boolean> | undefined = undefined;
  /** The position that a read is waiting for. */
  private wanted = -1;

  constructor(
    name: string,
    path: string,
    private readonly watcher: Watcher,
  ) {
    super(name, path);
  }

  /** Whether the pass has read everything so far, and more may come. */
  isIdle(): boolean {
    return this.wanted >= this.known && !this.hasEnded;
  }

  /** Opens a file that has replaced another at the path, before the pass reaches it. */
  async openAhead(): Promise<void> {
    this.isSuccessor = true;
    await (this.work = this.openAndIdentify());
  }

  override open(): number | Wait {
    this.isReached = true;
    // Gzip detection needs the first bytes of a new file, so wait for them.
    return this.isSuccessor ? (this.waitFor(0) ?? this.known) : super.open();
  }

  override read(target: Uint8Array, position: number): number | Wait {
    const { kept, known } = this;
    if (this.size === Infinity || this.reading.isBusy()) return super.read(target, position);
    while (kept.size > 0 && kept.at(0).position + kept.at(0).bytes.length <= position)
      this.keptSize -= kept.shift().bytes.length;
    if (position >= known) return this.waitFor(position) ?? 0;
    const chunk = kept.size > 0 ? kept.at(0) : undefined;
    if (!chunk || position < chunk.position)
      return super.read(target.subarray(0, (chunk?.position ?? known) - position), position);
    const bytes = chunk.bytes.subarray(position - chunk.position).subarray(0, target.length);
    target.set(bytes);
    return bytes.length;
  }

  /**
   * Polls for new bytes, and ends the file if it has been truncated. Returns whether anything changed.
   *
   * @param room How many bytes it may buffer. A larger addition is read from the file later.
   */
  async look(room: number): Promise<boolean> {
    try {
      return !this.isClosed && (await (this.looking = this.catchUp(room)));
    } catch (error) {
      // Over NFS, an open descriptor does not keep a removed file readable.
      if ((error as NodeJS.ErrnoException).code !== "ESTALE") throw error;
      return (this.hasEnded = true);
    }
  }

  override close(): Promise<void> | undefined {
    if (this.looking) this.work = Promise.allSettled([this.work, this.looking]);
    return super.close();
  }

  protected override async openLater(): Promise<number> {
    const size = await this.openAndIdentify();
    if (size === Infinity || this.isClosed) return size;
    // The existing contents are not buffered, because `start` or `after` may skip most of them.
    await this.look(0);
    this.watcher.start();
    return this.known;
  }

  /** A file system without block counts looks like /proc, but its files have true sizes, and may grow. */
  protected override async sizeOf(stats: fs.Stats): Promise<number> {
    const size = await super.sizeOf(stats);
    if (size < Infinity || !stats.isFile()) return size;
    return KERNEL_FILE_SYSTEMS.includes((await fs.promises.statfs(this.path)).type) ? Infinity : stats.size;
  }

  protected override async readAt(target: Uint8Array, position: number): Promise<number> {
    const count = await this.fill(target, position);
    if (count === target.length && (await this.isIntact())) return count;
    throw new Error(
      `${this.name}: ${quoted(this.path)} was truncated before it had been read from byte ${position} on; ` +
        "if it was copied first, resume in the copy with after",
    );
  }

  private async openAndIdentify(): Promise<number> {
    const size = await super.openLater();
    if (!this.isClosed) this.identity = await identify(this.descriptor as number);
    return size;
  }

  private async catchUp(room: number): Promise<boolean> {
    const { known } = this;
    const { size, mtimeMs } = await this.stat();
    if (size === known && mtimeMs === this.modified) return false;
    this.modified = mtimeMs;
    const keeps = size > known && size - known <= room;
    const from = Math.max(Math.min(keeps ? known : size, size - TAIL_SIZE), 0);
    const bytes = size < known ? undefined : await this.readExactly(from, size - from);
    if (!bytes || !(await this.isIntact())) return (this.hasEnded = true);
    if (keeps) {
      this.kept.push({ position: known, bytes: bytes.slice(known - from) });
      this.keptSize += size - known;
    }
    this.tail = bytes.slice(-TAIL_SIZE);
    this.known = size;
    return true;
  }

  private waitFor(position: number): Wait | undefined {
    this.wanted = position;
    return this.isIdle() ? this.watcher.wait() : undefined;
  }

  private async isIntact(): Promise<boolean> {
    const { tail, known } = this;
    const again = await this.readExactly(known - tail.length, tail.length);
    return again !== undefined && Buffer.compare(again, tail) === 0;
  }

  /** Returns `undefined` if the file is too short. */
  private async readExactly(position: number, length: number): Promise<Uint8Array | undefined> {
    const bytes = new Uint8Array(length);
    return (await this.fill(bytes, position)) === length ? bytes : undefined;
  }
}
