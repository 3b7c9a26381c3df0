import fs from "node:fs";
import { clearTimeout, setTimeout } from "node:timers";
import { Bell, type Wait } from "../../async/core/wait.js";
import { identityOf, inodeOf } from "../access/file.js";
import { quoted } from "../path.js";
import { FollowedFile, type Watcher } from "./followedFile.js";

/** The pauses between polls, in milliseconds. Unlike `fs.watch`, polling works on every file system. */
const SHORTEST_PAUSE = 5;
const LONGEST_PAUSE = 100;
/** How long a rotated file must be quiet before polling it stops. A second writer may be slow to reopen the path. */
const QUIET_TIME = 5000;
/** How long to retry opening a new file, which can fail between its creation and its `chown`. */
const LONGEST_REFUSAL = 60_000;
/** How many files may wait for the pass to reach them. Each holds a descriptor. */
const MOST_WAITING = 128;
/** How many new bytes all files together may keep in memory. */
const MOST_KEPT = 16 * 1024 * 1024;

/** A file that was seen at the path and could not be opened. */
interface Refusal {
  readonly identity: string;
  readonly error: unknown;
  readonly since: number;
}

/** Polls a path and the files that have been at it, whether the pass is waiting or paused. */
export class Rotations implements Watcher {
  /** The files that the pass has not finished, oldest first. */
  readonly files: FollowedFile[];
  isStarted = false;
  /** The poll in progress. It updates the files one by one, so the pass may move to a newer file only between polls. */
  looking: Promise<void> | undefined = undefined;
  private readonly bell = new Bell();
  private timer: NodeJS.Timeout | undefined = undefined;
  private pause = SHORTEST_PAUSE;
  private isClosed = false;
  private failure: { readonly error: unknown } | undefined = undefined;
  private refusal: Refusal | undefined = undefined;
  /** The latest file seen at the path. */
  private named: FollowedFile;
  /** That file's identity according to `stat`. It only decides when to reopen the path, as `fstat` may disagree. */
  private namedIdentity: string | undefined = undefined;

  constructor(
    private readonly name: string,
    private readonly path: string,
  ) {
    this.files = [(this.named = new FollowedFile(name, path, this))];
  }

  start(): void {
    this.isStarted = true;
    this.schedule();
  }

  wait(): Wait {
    this.timer?.ref();
    return this.bell.wait();
  }

  /** Throws the error that stopped the polling, if any. Call it once the pass has read everything found so far. */
  checkFailure(): void {
    if (this.failure) throw this.failure.error;
  }

  /** Stops polling, and returns the poll in progress. */
  stop(): Promise<void> | undefined {
    this.isClosed = true;
    this.bell.wake = undefined;
    clearTimeout(this.timer);
    return this.looking;
  }

  /** The timer keeps the process alive only while the pass waits for it. */
  private schedule(): void {
    if (this.isClosed || this.failure) return;
    this.timer = setTimeout(() => {
      this.timer = undefined;
      this.looking = this.look()
        .catch((error: unknown) => void (this.failure = { error }))
        .then(() => {
          this.looking = undefined;
          this.schedule();
          this.bell.ring();
        });
    }, this.pause).unref();
  }

  /** The pause doubles while nothing changes, so polling is quick for a busy log and cheap for an idle one. */
  private async look(): Promise<void> {
    this.pause = Math.min(2 * this.pause, LONGEST_PAUSE);
    try {
      await this.lookAtPath();
    } finally {
      await this.lookAtFiles();
    }
  }

  private async lookAtPath(): Promise<void> {
    const stats = await fs.promises.stat(this.path, { bigint: true }).catch(() => undefined);
    const identity = stats && identityOf(stats);
    const { refusal } = this;
    if (refusal) this.checkRefusal(refusal, identity);
    if (identity === undefined || !stats?.isFile() || (identity === this.namedIdentity && !this.named.hasEnded)) return;
    const file = new FollowedFile(this.name, this.path, this);
    try {
      await file.openAhead();
    } catch (error) {
      // An empty file loses nothing if it goes away unread.
      if (stats.size > 0) this.refusal ??= { identity, error, since: performance.now() };
      return file.close();
    }
    // Another file may have taken the path between the `stat` and the `open`.
    if (refusal && inodeOf(file.identity!) !== inodeOf(refusal.identity)) {
      await file.close();
      this.failRefusal(refusal);
    }
    this.refusal = undefined;
    this.namedIdentity = identity;
    await this.admit(file);
  }

  /** The lines of a file are lost if it is never opened, or if another takes the path before that. */
  private checkRefusal(refusal: Refusal, current = refusal.identity): void {
    if (current !== refusal.identity || performance.now() - refusal.since > LONGEST_REFUSAL) this.failRefusal(refusal);
  }

  private failRefusal({ error }: Refusal): never {
    const complaint = `the file that replaced ${quoted(this.path)} could not be opened (${(error as Error).message})`;
    throw new Error(`${this.name}: ${complaint}`, { cause: error });
  }

  /** Adds a file that has just been opened, unless another descriptor is reading it already. */
  private async admit(file: FollowedFile): Promise<void> {
    const { files } = this;
    const same = files.find((other) => !other.hasEnded && other.identity === file.identity);
    const isFull = files.filter((other) => !other.isReached).length >= MOST_WAITING;
    this.named.lastUse = performance.now();
    this.named = same ?? file;
    if (!same && !isFull && !this.isClosed) return void files.push(file);
    await file.close();
    if (same || !isFull) return;
    throw new Error(
      `${this.name}: ${quoted(this.path)} was rotated more than ${MOST_WAITING} times while the reader was behind; ` +
        "resume in the rotated files with after",
    );
  }

  /**
   * Polls the newest file first, so that the same poll finds all that a writer put in an older file before switching.
   */
  private async lookAtFiles(): Promise<void> {
    const { named } = this;
    const growing = this.files.filter((file) => !file.hasEnded).reverse();
    for (const [age, file] of growing.entries()) {
      const now = performance.now();
      const hasChanged = await file.look(this.files.reduce((room, { keptSize }) => room - keptSize, MOST_KEPT));
      if (hasChanged) this.pause = SHORTEST_PAUSE;
      // While the new file is empty, the writer may still have the previous file open.
      if (hasChanged || file === named || (age === 1 && named.known === 0)) file.lastUse = now;
      else if (now - file.lastUse > QUIET_TIME) file.hasEnded = true;
    }
  }
}
