import { fail } from "../core/checks.js";
import { END, isEnd, type End } from "../core/cursor.js";
import type { Bytes } from "./scanner.js";

export type Chunk = Uint8Array | string;

/** Reads chunks from a source, and checks that they are all bytes or all strings. */
export class ChunkInput<W extends symbol> implements Bytes<W> {
  /**
   * The rest of the latest chunk. The next chunk is pulled only once this is used up, so a source may reuse its buffer.
   */
  private rest: Chunk | End | undefined = undefined;
  private kind: string | undefined = undefined;

  constructor(
    private readonly source: { pull(): unknown },
    private readonly isWait?: (pulled: unknown) => pulled is W,
  ) {}

  /** Returns the rest of the latest chunk, or else the next non-empty chunk. */
  peek(): Chunk | End | W {
    while (this.rest === undefined) {
      const pulled = this.source.pull();
      if (this.isWait?.(pulled)) return pulled;
      if (isEnd(pulled)) this.rest = END;
      else if (this.check(pulled).length > 0) this.rest = pulled as Chunk;
    }
    return this.rest;
  }

  /** Reads the next string chunk, or "" at the end. */
  readString(): string | W {
    const chunk = this.peek() as string | End | W;
    if (isEnd(chunk)) return "";
    this.rest = undefined;
    return chunk;
  }

  open(): number {
    return Infinity;
  }

  read(target: Uint8Array): number | W {
    const chunk = this.peek() as Uint8Array | End | W;
    if (typeof chunk === "symbol") return isEnd(chunk) ? 0 : chunk;
    const fits = chunk.length <= target.length;
    target.set(fits ? chunk : chunk.subarray(0, target.length));
    this.rest = fits ? undefined : chunk.subarray(target.length);
    return fits ? chunk.length : target.length;
  }

  private check(chunk: unknown): Chunk {
    const kind = typeof chunk === "string" ? "a string" : isBytes(chunk) ? "a Uint8Array" : undefined;
    if (!kind) {
      const advice = typeof chunk === "number" ? "; put a single buffer in an array" : "";
      fail(TypeError, "splitLines", "each chunk", "a Uint8Array or a string", chunk, advice);
    }
    if (kind === (this.kind ??= kind)) return chunk as Chunk;
    throw new TypeError(`splitLines: each chunk must be ${this.kind}, as the first was, got ${kind}`);
  }
}

/** Also accepts a `Uint8Array` from another realm. */
function isBytes(value: unknown): boolean {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}
