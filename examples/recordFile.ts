// An async source of fixed-size records that skips by seeking. It depends on the protocol alone.
import { open, type FileHandle } from "node:fs/promises";
import "stridewise/protocol";

/** Reads a file as records of `size` bytes. A shorter tail is no record. */
export function recordsOf(path: string, size: number): AsyncIterable<Buffer> {
  return { [Symbol.asyncIterator]: () => new RecordReader(path, size) };
}

class RecordReader implements AsyncIterator<Buffer> {
  /** Opened on first need, so that an iterator that is never read holds nothing. */
  private file: Promise<FileHandle> | undefined;
  private index = 0;
  private count: number | undefined;
  private done = false;

  constructor(
    private readonly path: string,
    private readonly size: number,
  ) {}

  async next(): Promise<IteratorResult<Buffer>> {
    const value = await this.use(async (file, left) => {
      if (left === 0) return undefined;
      return (await file.read(Buffer.alloc(this.size), 0, this.size, this.index++ * this.size)).buffer;
    });
    return value ? { done: false, value } : this.return();
  }

  async [Symbol.advanceBy](n: number): Promise<number> {
    const passed = (await this.use((_, left) => Math.min(n, left))) ?? 0;
    this.index += passed;
    // A short advance reports the end, and nobody closes an iterator that has ended.
    if (passed < n) await this.return();
    return passed;
  }

  async return(): Promise<IteratorResult<Buffer>> {
    const { file } = this;
    this.done = true;
    this.file = undefined;
    // A file that failed to open has nothing to close, and `use` reports why.
    await (await file?.catch(() => undefined))?.close();
    return { done: true, value: undefined };
  }

  /** Nobody closes an iterator that has thrown either, so it does that itself. */
  private async use<R>(work: (file: FileHandle, left: number) => R | Promise<R>): Promise<R | undefined> {
    if (this.done) return undefined;
    try {
      const file = await (this.file ??= open(this.path));
      this.count ??= Math.floor((await file.stat()).size / this.size);
      return await work(file, this.count - this.index);
    } catch (error) {
      await this.return();
      throw error;
    }
  }
}
