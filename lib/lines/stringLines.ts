import { END, type End } from "../core/cursor.js";
import type { Scanner } from "./scanner.js";
import type { ChunkInput } from "./chunkInput.js";
import { failLength, isTooLong, lineBefore, partOf, PROBE_SIZE, type LineSettings } from "./rules.js";

/** The lines of chunks that are strings. It searches each chunk once, so a long line takes linear time. */
export class StringLines<W extends symbol> implements Scanner<string, W> {
  /** Whether a lone CR ends a line too, once that is known. */
  private hasCrEnds: boolean | undefined = undefined;
  /** A CR that ended the latest chunk. The next chunk shows whether an LF follows it. */
  private heldCr = "";
  private chunk = "";
  private index = 0;
  /** How many code units came before the chunk. */
  private origin = 0;
  /** Where the current line starts, in code units from the start of the text. */
  private lineStart = 0;
  /** The part of the current line that was in earlier chunks. A skip does not keep it. */
  private head = "";

  constructor(
    private readonly chunks: ChunkInput<W>,
    private readonly settings: LineSettings,
  ) {}

  pull(): string | End | W {
    const hasStarted = this.hasCrEnds ?? this.start();
    if (typeof hasStarted !== "boolean") return hasStarted;
    for (;;) {
      if (this.lineStart === 0 && !this.head) this.passHole();
      const { chunk, index, head } = this;
      const end = chunk.indexOf("\n", index);
      if (end >= 0) {
        const line = head
          ? lineBefore(head + chunk.slice(0, end), 0, head.length + end)
          : lineBefore(chunk, index, end);
        return this.deliver(line, end + 1);
      }
      if (index < chunk.length) {
        this.head += partOf(chunk, index, chunk.length);
        this.index = chunk.length;
        this.checkLength(this.head, chunk.endsWith("\r"));
      }
      const hasChunk = this.readChunk();
      if (hasChunk === false) return this.lineStart < this.origin ? this.deliver(this.head, 0) : END;
      if (hasChunk !== true) return hasChunk;
    }
  }

  pass(n: number): number | W {
    const hasStarted = this.hasCrEnds ?? this.start();
    if (typeof hasStarted !== "boolean") return hasStarted;
    for (;;) {
      let count = 0;
      for (let end; count < n && (end = this.chunk.indexOf("\n", this.index)) >= 0; count++) this.moveTo(end + 1);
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

  /** Buffers chunks until it can decide whether a lone CR ends a line. */
  private start(): boolean | W {
    for (let isKnown = false; !isKnown;) {
      const more = this.chunks.readString();
      if (typeof more !== "string") return more;
      this.chunk += more;
      isKnown = more === "" || more.includes("\n") || this.chunk.length > PROBE_SIZE;
    }
    const { chunk } = this;
    if (chunk.startsWith("\ufeff")) this.moveTo(1);
    this.hasCrEnds = !chunk.slice(0, PROBE_SIZE + 1).includes("\n") && chunk.slice(0, PROBE_SIZE).includes("\r");
    if (this.hasCrEnds) this.chunk = this.withLfEnds(chunk);
    return true;
  }

  /** Skips the NULs at the start of the text. */
  private passHole(): void {
    while (this.chunk.charCodeAt(this.index) === 0) this.index++;
  }

  /** Moves to the next chunk, and returns whether there is one. */
  private readChunk(): boolean | W {
    const next = this.chunks.readString();
    if (typeof next !== "string") return next;
    this.origin += this.chunk.length;
    this.chunk = this.hasCrEnds ? this.withLfEnds(next) : next;
    this.index = 0;
    return next !== "" || this.chunk !== "";
  }

  /** Replaces each lone CR with an LF. */
  private withLfEnds(next: string): string {
    const text = this.heldCr + next;
    this.heldCr = next.endsWith("\r") ? "\r" : "";
    return text.slice(0, text.length - this.heldCr.length).replace(/\r(?!\n)/g, "\n");
  }

  private deliver(line: string, nextIndex: number): string {
    this.checkLength(line);
    this.head = "";
    this.moveTo(nextIndex);
    return line;
  }

  private checkLength(line: string, mayHaveCrs?: boolean): void {
    if (isTooLong(this.settings, line.length, mayHaveCrs)) failLength(this.settings, this.lineStart);
  }

  private moveTo(index: number): void {
    this.index = index;
    this.lineStart = this.origin + index;
  }
}
