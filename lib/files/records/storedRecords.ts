import type { Bytes, Scanner } from "../../lines/scanner.js";
import { LARGEST_BLOCK } from "../../lines/window.js";
import { END, type End } from "../../core/cursor.js";
import type { Layout } from "./layout.js";

/** The system reads a whole page from the disk, however little of it is wanted. */
const PAGE = 4096;

/** The records from `first` up to `limit`, read in one go. */
interface Block {
  bytes: Uint8Array;
  first: number;
  limit: number;
}

const newBlock = (): Block => ({ bytes: new Uint8Array(0), first: 0, limit: 0 });

/** The records of a file that can be read at any position. */
export class StoredRecords<W> implements Scanner<Uint8Array, W> {
  private front = 0;
  private readonly frontBlock = newBlock();
  private readonly backBlock = newBlock();

  constructor(
    private readonly input: Bytes<W>,
    private readonly layout: Layout,
    private limit: number,
  ) {}

  pull(back?: boolean): Uint8Array | End | W {
    if (this.front === this.limit) return END;
    const { size } = this.layout;
    const index = back ? this.limit - 1 : this.front;
    const block = back ? this.backBlock : this.frontBlock;
    if (index < block.first || index >= block.limit) {
      const filled = this.fill(block, index, back);
      if (typeof filled !== "number") return filled;
    }
    this.pass(1, back);
    const start = (index - block.first) * size;
    return block.bytes.slice(start, start + size);
  }

  pass(n: number, back?: boolean): number {
    const passed = Math.min(n, this.countLeft());
    if (back) this.limit -= passed;
    else this.front += passed;
    return passed;
  }

  countLeft(): number {
    return this.limit - this.front;
  }

  /** Reads one page after a seek, and doubles the block size for sequential reads. */
  private fill(block: Block, index: number, back?: boolean): number | W {
    const { size, offset } = this.layout;
    const gap = back ? block.first - index - 1 : index - block.limit;
    const doubled = gap * size < PAGE / 2 ? 2 * (block.limit - block.first) * size : 0;
    const wanted = Math.min(Math.max(doubled, PAGE), LARGEST_BLOCK);
    const count = Math.min(Math.max(Math.floor(wanted / size), 1), this.countLeft());
    const first = back ? index + 1 - count : index;
    if (block.bytes.length < count * size) block.bytes = new Uint8Array(count * size);
    const filled = this.input.read(block.bytes.subarray(0, count * size), offset + first * size);
    if (typeof filled !== "number") return filled;
    block.first = first;
    block.limit = first + count;
    return filled;
  }
}
