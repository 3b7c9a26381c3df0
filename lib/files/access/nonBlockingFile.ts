import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { Slot, type Wait } from "../../async/core/wait.js";
import { File, identityOf, LONGEST_READ, pauseAfter, STANDARD_INPUT, trueSizeLater } from "./file.js";

export class NonBlockingFile extends File<Wait> {
  private readonly opening = new Slot<number>();
  protected readonly reading = new Slot<number>();
  /** The latest open or read. The descriptor must stay open until it settles. */
  protected work: Promise<unknown> | undefined = undefined;
  /** Whether `work` may be a system call that waits for another process and cannot be cancelled. */
  private mayStall = false;
  protected isClosed = false;

  open(): number | Wait {
    const { opening } = this;
    return opening.isBusy() ? opening.take() : (this.size ?? opening.put((this.work = this.openLater())));
  }

  read(target: Uint8Array, position: number): number | Wait {
    const { reading } = this;
    if (reading.isBusy()) return reading.take();
    return reading.put(
      (this.work = this.size === Infinity ? this.readSome(target, null) : this.readAt(target, position)),
    );
  }

  close(): Promise<void> | undefined {
    const isStalled = this.mayStall && (this.opening.isBusy() || this.reading.isBusy());
    const release = (): Promise<void> => this.hold(undefined);
    this.isClosed = true;
    this.opening.clear();
    this.reading.clear();
    const released = this.work?.then(release, release);
    if (!isStalled) return released;
    released?.catch(() => undefined);
    return undefined;
  }

  protected async openLater(): Promise<number> {
    const { path } = this;
    const kind = await fs.promises.stat(path).catch(() => undefined);
    // A closed pass must not start waiting for a writer.
    if (this.isClosed) return 0;
    this.mayStall = !kind?.isFile();
    const descriptor = await promisify(fs.open)(path, "r").catch((error: unknown) => this.recover(error));
    this.descriptor = descriptor;
    const stats = await this.stat();
    if (stats.isFIFO() && descriptor !== STANDARD_INPUT) await this.stopBlocking();
    return this.accept(stats, await this.sizeOf(stats));
  }

  protected sizeOf(stats: fs.Stats): Promise<number> {
    return trueSizeLater(this.path, stats);
  }

  /**
   * Only a blocking `open` waits for a pipe's writer, but only non-blocking reads can be abandoned. So this tries to
   * reopen the pipe as non-blocking. It tries the descriptor first, because the writer may have removed the pipe's
   * name.
   */
  private async stopBlocking(): Promise<void> {
    const pipe = await identify(this.descriptor as number);
    for (const path of [`/proc/self/fd/${this.descriptor as number}`, this.path]) {
      const flags = fs.constants.O_RDONLY | fs.constants.O_NONBLOCK;
      const descriptor = await promisify(fs.open)(path, flags).catch(() => undefined);
      if (descriptor === undefined) continue;
      if ((await identify(descriptor).catch(() => undefined)) === pipe) {
        this.mayStall = false;
        return this.hold(descriptor);
      }
      await promisify(fs.close)(descriptor);
    }
  }

  protected stat(): Promise<fs.Stats> {
    return promisify(fs.fstat)(this.descriptor as number);
  }

  /** Replaces the descriptor, and closes the previous one. */
  private async hold(next: number | undefined): Promise<void> {
    const { descriptor = STANDARD_INPUT } = this;
    this.descriptor = next;
    if (descriptor !== STANDARD_INPUT) await promisify(fs.close)(descriptor);
  }

  protected async readAt(target: Uint8Array, position: number): Promise<number> {
    const { rewriteCheck } = this;
    const { again } = rewriteCheck;
    const count = (await this.fill(target, position)) + (await this.fill(again, rewriteCheck.position));
    if (count < target.length + again.length) this.failChanged();
    if (!rewriteCheck.isConfirmed()) this.checkUpdate(await this.stat());
    rewriteCheck.note(target, position);
    return target.length;
  }

  /** Returns the number of bytes read, which is less than `target.length` only at the end of the file. */
  protected async fill(target: Uint8Array, position: number): Promise<number> {
    let filled = 0;
    for (let count = 1; count > 0 && filled < target.length; filled += count)
      count = await this.readSome(target.subarray(filled), position + filled);
    return filled;
  }

  private async readSome(target: Uint8Array, position: number | null): Promise<number> {
    for (let tries = 0; !this.isClosed; tries++) {
      try {
        return await readOnce(this.descriptor as number, target, position);
      } catch (error) {
        const pause = pauseAfter(error, tries);
        if (pause > 0) await sleep(pause);
      }
    }
    return 0;
  }
}

export async function identify(descriptor: number): Promise<string> {
  return identityOf(await promisify(fs.fstat)(descriptor, { bigint: true }));
}

function readOnce(descriptor: number, target: Uint8Array, position: number | null): Promise<number> {
  return new Promise((resolve, reject) => {
    fs.read(descriptor, target, 0, Math.min(target.length, LONGEST_READ), position, (error, count) =>
      error ? reject(error) : resolve(count),
    );
  });
}
