import fs from "node:fs";
import { File, LONGEST_READ, pauseAfter, STANDARD_INPUT, trueSize } from "./file.js";

export class BlockingFile extends File<never> {
  open(): number {
    if (this.size !== undefined) return this.size;
    try {
      this.descriptor = fs.openSync(this.path, "r");
    } catch (error) {
      this.descriptor = this.recover(error);
    }
    const stats = fs.fstatSync(this.descriptor);
    return this.accept(stats, trueSize(this.path, stats));
  }

  read(target: Uint8Array, position: number): number {
    if (this.size === Infinity) return this.readSome(target, null);
    const { rewriteCheck } = this;
    this.fill(target, position);
    this.fill(rewriteCheck.again, rewriteCheck.position);
    if (!rewriteCheck.isConfirmed()) this.checkUpdate(fs.fstatSync(this.descriptor as number));
    rewriteCheck.note(target, position);
    return target.length;
  }

  close(): void {
    const { descriptor = STANDARD_INPUT } = this;
    this.descriptor = undefined;
    if (descriptor !== STANDARD_INPUT) fs.closeSync(descriptor);
  }

  private fill(target: Uint8Array, position: number): void {
    for (let filled = 0; filled < target.length;) {
      filled += this.readSome(target.subarray(filled), position + filled) || this.failChanged();
    }
  }

  private readSome(target: Uint8Array, position: number | null): number {
    for (let tries = 0; ; tries++) {
      try {
        return fs.readSync(this.descriptor as number, target, 0, Math.min(target.length, LONGEST_READ), position);
      } catch (error) {
        sleep(pauseAfter(error, tries));
      }
    }
  }
}

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
