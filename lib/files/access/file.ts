import fs from "node:fs";
import type { Bytes } from "../../lines/scanner.js";
import { quoted } from "../path.js";
import { RewriteCheck } from "./rewriteCheck.js";

/** A file as one pass sees it. It is opened at the first step, which also fixes its size. */
export abstract class File<W> implements Bytes<W> {
  protected descriptor: number | undefined = undefined;
  /** Set once it is open. */
  protected size: number | undefined = undefined;
  protected readonly rewriteCheck = new RewriteCheck();
  /** Whether bytes may change while the size stays, as when a program writes back the records that it has read. */
  allowsUpdates = false;
  private expected: number | undefined = undefined;

  /** @param name The function that reads it, for messages. */
  constructor(
    readonly name: string,
    readonly path: string,
  ) {}

  abstract open(): number | W;

  abstract read(target: Uint8Array, position: number): number | W;

  /** Predicts what `open` returns, without opening the file. It never throws, and caches its first result. */
  expectedSize(): number {
    try {
      return (this.expected ??= this.size ?? trueSize(this.path, fs.statSync(this.path)));
    } catch {
      // The first step reports the error.
      return (this.expected = Infinity);
    }
  }

  /** The last part of `open`: checks the stats and records the size. */
  protected accept(stats: fs.Stats, size: number): number {
    if (stats.isDirectory()) {
      const error = new Error(`${this.name}: ${quoted(this.path)} is a directory (EISDIR); give the path of a file`);
      throw Object.assign(error, { code: "EISDIR", path: this.path });
    }
    if (size === Infinity && (this.expected ?? Infinity) < Infinity) this.failChanged();
    return (this.size = size);
  }

  /** Called when the file's bytes have changed. Throws unless that is an allowed update in place. */
  protected checkUpdate({ size }: fs.Stats): void {
    if (!this.allowsUpdates || size !== this.size) this.failChanged();
  }

  protected failChanged(): never {
    throw new Error(`${this.name}: ${quoted(this.path)} was truncated or replaced while it was read; read it again`);
  }

  /**
   * Falls back to descriptor 0 if "/dev/stdin" cannot be opened, as when the parent process made it a socket. Rethrows
   * the error for any other path.
   */
  protected recover(error: unknown): number {
    if (this.path !== "/dev/stdin") throw error;
    return STANDARD_INPUT;
  }
}

/** The process's own descriptor, which a pass does not close. */
export const STANDARD_INPUT = 0;

/** `fs.read` refuses a length of 2 GiB. */
export const LONGEST_READ = 2 ** 30;

/** Whether reading consumes the data, as with a pipe or a terminal. */
export function isStream(path: string): boolean {
  try {
    return !fs.statSync(path).isFile();
  } catch {
    // The first step reports the error.
    return false;
  }
}

/**
 * A file's identity. It needs bigints because an inode may exceed 2^53. `stat` and `fstat` may report different devices
 * for one file.
 */
export function identityOf({ dev, ino }: fs.BigIntStats): string {
  return `${dev}:${ino}`;
}

/** The part of an identity on which `stat` and `fstat` agree. */
export function inodeOf(identity: string): string {
  return identity.slice(identity.indexOf(":") + 1);
}

/** The size of a seekable file, or Infinity for a file that can only be read in order. */
export function trueSize(path: string, stats: fs.Stats): number {
  if (!stats.isFile()) return Infinity;
  try {
    return isStored(stats) || isStored(fs.statfsSync(path)) ? stats.size : Infinity;
  } catch {
    // Deno needs a separate permission for `statfs`. Without all permissions it cannot read /proc or /sys anyway.
    return stats.size;
  }
}

/** Like `trueSize`, without blocking. */
export async function trueSizeLater(path: string, stats: fs.Stats): Promise<number> {
  if (!stats.isFile()) return Infinity;
  try {
    return isStored(stats) || isStored(await fs.promises.statfs(path)) ? stats.size : Infinity;
  } catch {
    return stats.size;
  }
}

/**
 * Files under /proc and /sys are generated as they are read, and report a false size. They use no blocks. Empty and
 * sparse files use none either, but their file system does have blocks.
 */
function isStored({ blocks }: fs.Stats | fs.StatsFs): boolean {
  return blocks !== 0;
}

/**
 * Returns how many milliseconds to wait before retrying a read that failed with EAGAIN (no data yet) or EINTR (a
 * signal). Rethrows any other error.
 */
export function pauseAfter(error: unknown, tries: number): number {
  const { code } = error as NodeJS.ErrnoException;
  if (code !== "EAGAIN" && code !== "EINTR") throw error;
  // Retry at once for a busy writer, and back off for an idle one.
  return Math.min(Math.floor(tries / 8), 10);
}
