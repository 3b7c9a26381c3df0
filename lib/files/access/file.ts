import fs from "node:fs";
import type { Bytes } from "../../lines/scanner.js";
import { quoted } from "../path.js";
import { RewriteCheck } from "./rewriteCheck.js";

/** One pass's hold on a file. It is opened at the first step, and its size is the one that it has then. */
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

  /** What `open` gives, or is likely to. It opens nothing, never throws, and keeps to its first answer. */
  expectedSize(): number {
    try {
      return (this.expected ??= this.size ?? trueSize(this.path, fs.statSync(this.path)));
    } catch {
      // The first step reports why.
      return (this.expected = Infinity);
    }
  }

  /** Ends the opening. */
  protected accept(stats: fs.Stats, size: number): number {
    if (stats.isDirectory()) {
      const error = new Error(`${this.name}: ${quoted(this.path)} is a directory (EISDIR); give the path of a file`);
      throw Object.assign(error, { code: "EISDIR", path: this.path });
    }
    if (size === Infinity && (this.expected ?? Infinity) < Infinity) this.failChanged();
    return (this.size = size);
  }

  /** For a file whose bytes have changed. */
  protected checkUpdate({ size }: fs.Stats): void {
    if (!this.allowsUpdates || size !== this.size) this.failChanged();
  }

  protected failChanged(): never {
    throw new Error(`${this.name}: ${quoted(this.path)} was truncated or replaced while it was read; read it again`);
  }

  /**
   * Gives standard input in place of a "/dev/stdin" that cannot be opened, as when the parent process has made it a
   * socket. Throws any other failure again.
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

/** Whether what is read from it is gone, as with a pipe or a terminal. */
export function isStream(path: string): boolean {
  try {
    return !fs.statSync(path).isFile();
  } catch {
    // The first step reports why.
    return false;
  }
}

/** What tells one file from another. An inode may be above 2^53, and `stat` and `fstat` may give different devices. */
export function identityOf({ dev, ino }: fs.BigIntStats): string {
  return `${dev}:${ino}`;
}

/** The size by which a file can be read at any position, or Infinity if it has none. */
export function trueSize(path: string, stats: fs.Stats): number {
  if (!stats.isFile()) return Infinity;
  try {
    return isStored(stats) || isStored(fs.statfsSync(path)) ? stats.size : Infinity;
  } catch {
    // Deno needs a permission of its own to ask, and without all permissions reads nothing under /proc or /sys.
    return stats.size;
  }
}

/** As `trueSize`, without blocking. */
export async function trueSizeLater(path: string, stats: fs.Stats): Promise<number> {
  if (!stats.isFile()) return Infinity;
  try {
    return isStored(stats) || isStored(await fs.promises.statfs(path)) ? stats.size : Infinity;
  } catch {
    return stats.size;
  }
}

/**
 * The files under /proc and /sys are made up as they are read, and report a false size. They take no blocks, but
 * neither does an empty or a sparse file; the difference is that their file system has none either.
 */
function isStored({ blocks }: fs.Stats | fs.StatsFs): boolean {
  return blocks !== 0;
}

/**
 * For a read that failed: how many milliseconds to wait before the next try, if it failed only because a descriptor
 * that does not block had nothing yet, or because a signal came. Throws any other failure again.
 */
export function pauseAfter(error: unknown, tries: number): number {
  const { code } = error as NodeJS.ErrnoException;
  if (code !== "EAGAIN" && code !== "EINTR") throw error;
  // A busy writer is back at once, and an idle one should cost next to nothing.
  return Math.min(Math.floor(tries / 8), 10);
}
