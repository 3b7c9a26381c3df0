import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { isSameFile } from "./file.js";
import { NonBlockingFile } from "./nonBlockingFile.js";

/** The longest pause between two looks, in milliseconds. Looking works on every file system, and watching does not. */
const LONGEST_PAUSE = 100;

/**
 * A file that may grow past the size that `open` gave. A read gives what there is, or else waits for more. The bytes
 * end when the file has been truncated, or another has taken its name.
 */
export class FollowedFile extends NonBlockingFile {
  /** Whether the bytes have ended in such a way, and not as those of a pipe do. */
  hasSuccessor = false;
  private readonly closing = new AbortController();

  /** @param isSuccessor Whether it is opened after a rotation, when a missing file is waited for. */
  constructor(
    name: string,
    path: string,
    private readonly isSuccessor: boolean,
  ) {
    super(name, path);
  }

  override close(): Promise<void> | undefined {
    this.closing.abort();
    return super.close();
  }

  protected override async openLater(): Promise<number> {
    for (let tries = 0; ; tries++) {
      try {
        return await super.openLater();
      } catch (error) {
        if (!this.isSuccessor || (error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
        await this.pause(tries);
      }
    }
  }

  protected override async readAt(target: Uint8Array, position: number): Promise<number> {
    for (let tries = 0, isReplaced = false; !this.isClosed && !this.hasSuccessor;) {
      const count = await this.readSome(target, position);
      if (await this.isRewritten()) break;
      if (count > 0) {
        this.rewriteCheck.note(target.subarray(0, count), position);
        return count;
      }
      // One more read after the news gets what was written just before it.
      if (isReplaced) break;
      const own = await this.stat();
      if (own.size < position) break;
      let named;
      do {
        await this.pause(tries++);
        named = await fs.promises.stat(this.path).catch(() => undefined);
      } while (named && isSameFile(named, own) && named.size === position && named.mtimeMs === own.mtimeMs);
      // Until the new file has something, the writer may not have let go of the old one.
      isReplaced = named !== undefined && named.size > 0 && !isSameFile(named, own);
    }
    this.hasSuccessor = true;
    return 0;
  }

  private async isRewritten(): Promise<boolean> {
    const { rewriteCheck } = this;
    for (let filled = 0, count; filled < rewriteCheck.again.length; filled += count) {
      count = await this.readSome(rewriteCheck.again.subarray(filled), rewriteCheck.position + filled);
      if (count === 0) return true;
    }
    return !rewriteCheck.isConfirmed();
  }

  /** A busy writer is soon back, and an idle one should cost next to nothing. */
  private pause(tries: number): Promise<void> {
    return sleep(Math.min(5 * 2 ** tries, LONGEST_PAUSE), undefined, { signal: this.closing.signal });
  }
}
