import fs from "node:fs";
import { File, pauseAfter, STANDARD_INPUT, trueSize } from "./file.js";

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
    for (let filled = 0; filled < target.length;) {
      filled += this.readSome(target.subarray(filled), position + filled) || this.failChanged();
    }
    return target.length;
  }

  close(): void {
    const { descriptor = STANDARD_INPUT } = this;
    this.descriptor = undefined;
    if (descriptor !== STANDARD_INPUT) fs.closeSync(descriptor);
  }

  private readSome(target: Uint8Array, position: number | null): number {
    for (let tries = 0; ; tries++) {
      try {
        return fs.readSync(this.descriptor as number, target, 0, target.length, position);
      } catch (error) {
        sleep(pauseAfter(error, tries));
      }
    }
  }
}

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}
