import { Buffer } from "node:buffer";
import type { Blocks, Kernel } from "../../lines/window.js";
import { ASSEMBLED } from "./assembled.js";

/** Documented in kernel.wat. */
interface Exports {
  count: (from: number, to: number, isBack: number, wanted: number, pattern: number, width: number) => number;
  find: (from: number, to: number, isBack: number, ...offsetsAndBytes: number[]) => number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { exports: Exports };
};

const PAGE = 65_536;
/** The padding at both ends of a block. The kernel stores a result in its first word. */
const MARGIN = 64;

let compiled: object | undefined;
let hasFailed = false;

/** A block with its own WebAssembly instance and memory. Passes share nothing, and garbage collection frees it. */
export class KernelBlock implements Kernel {
  readonly bytes: Uint8Array<ArrayBuffer>;
  private readonly result: Int32Array;
  private readonly exports: Exports;

  constructor(size: number) {
    compiled ??= new WebAssembly.Module(Buffer.from(ASSEMBLED, "base64"));
    const pages = Math.ceil((size + 2 * MARGIN) / PAGE);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.exports = new WebAssembly.Instance(compiled, { block: { memory } }).exports;
    this.bytes = new Uint8Array(memory.buffer, MARGIN, size);
    this.result = new Int32Array(memory.buffer, 0, 1);
  }

  count(from: number, to: number, back: boolean, wanted: number, pattern: number, width: number): number {
    return this.exports.count(from + MARGIN, to + MARGIN, +back, wanted, pattern, width);
  }

  lastCounted(): number {
    return this.result[0]! - MARGIN;
  }

  /** The first (or last) index where `text` matches at the offsets `a`, `b` and `c`. Negative if there is none. */
  find(from: number, to: number, back: boolean, text: Uint8Array, a: number, b: number, c: number): number {
    return this.exports.find(from + MARGIN, to + MARGIN, +back, a, text[a]!, b, text[b]!, c, text[c]!) - MARGIN;
  }
}

/** Blocks double up to this size. For smaller blocks, a WebAssembly instance costs more than it saves. */
const FULL_BLOCK = 524_288;

export const FILE_BLOCKS: Blocks = {
  largest: FULL_BLOCK,
  kernelFor(size) {
    if (size < FULL_BLOCK || hasFailed) return undefined;
    try {
      return new KernelBlock(size);
    } catch {
      // There is no WebAssembly, no SIMD, or no address space for another memory. Trying again would be slow.
      hasFailed = true;
      return undefined;
    }
  },
};
