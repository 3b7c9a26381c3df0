import { END, type End } from "../../core/cursor.js";
import type { Scanner } from "../scanning/scanner.js";
import type { ChunkInput } from "./chunkInput.js";
import { checkLength, checkUnfinished, lineBefore, partOf, PROBE_SIZE, type LineSettings } from "./rules.js";

/** The lines of chunks that are strings. It searches each chunk once, so a long line takes linear time. */
export class StringLines<W extends symbol> implements Scanner<string, W> {
  private lineEnd: string | undefined = undefined;
  private chunk = "";
  private index = 0;
  /** How many code units came before the chunk. */
  private origin = 0;
  /** Where the line that is being read starts, counted as `origin` is. */
  private lineStart = 0;
  /** The part of that line that earlier chunks had. A skip does not keep it. */
  private head = "";

  constructor(
    private readonly chunks: ChunkInput<W>,
    private readonly settings: LineSettings,
  ) {}

  pull(): string | End | W {
    const lineEnd = this.lineEnd ?? this.start();
    if (typeof lineEnd !== "string") return lineEnd;
    for (;;) {
      const { chunk, index, head } = this;
      const end = chunk.indexOf(lineEnd, index);
      if (end >= 0) {
        const line = head
          ? lineBefore(head + chunk.slice(0, end), 0, head.length + end)
          : lineBefore(chunk, index, end);
        return this.deliver(line, end + 1);
      }
      if (index < chunk.length) {
        this.head += partOf(chunk, index, chunk.length);
        this.index = chunk.length;
        checkUnfinished(this.settings, this.head.length, this.lineStart, chunk.endsWith("\r"));
      }
      const hasChunk = this.readChunk();
      if (hasChunk === false) return this.head ? this.deliver(this.head, 0) : END;
      if (hasChunk !== true) return hasChunk;
    }
  }

  pass(n: number): number | W {
    const lineEnd = this.lineEnd ?? this.start();
    if (typeof lineEnd !== "string") return lineEnd;
    for (;;) {
      let count = 0;
      for (let end; count < n && (end = this.chunk.indexOf(lineEnd, this.index)) >= 0; count++) this.moveTo(end + 1);
      if (count > 0) return count;
      this.index = this.chunk.length;
      const hasChunk = this.readChunk();
      if (hasChunk === true) continue;
      if (hasChunk !== false) return hasChunk;
      const hasLastLine = this.lineStart < this.origin;
      this.moveTo(0);
      return hasLastLine ? 1 : 0;
    }
  }

  /** Gathers chunks until it is known what ends a line. */
  private start(): string | W {
    for (let isKnown = false; !isKnown;) {
      const more = this.chunks.readString();
      if (typeof more !== "string") return more;
      this.chunk += more;
      isKnown = more === "" || more.includes("\n") || this.chunk.length > PROBE_SIZE;
    }
    const { chunk } = this;
    if (chunk.startsWith("\ufeff")) this.moveTo(1);
    const endsAtCr = !chunk.slice(0, PROBE_SIZE + 1).includes("\n") && chunk.slice(0, PROBE_SIZE).includes("\r");
    return (this.lineEnd = endsAtCr ? "\r" : "\n");
  }

  /** Goes on to the next chunk, and tells whether there is one. */
  private readChunk(): boolean | W {
    const next = this.chunks.readString();
    if (typeof next !== "string") return next;
    this.origin += this.chunk.length;
    this.chunk = next;
    this.index = 0;
    return next !== "";
  }

  private deliver(line: string, nextIndex: number): string {
    checkLength(this.settings, line.length, this.lineStart);
    this.head = "";
    this.moveTo(nextIndex);
    return line;
  }

  private moveTo(index: number): void {
    this.index = index;
    this.lineStart = this.origin + index;
  }
}
