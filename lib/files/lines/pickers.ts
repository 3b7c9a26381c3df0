import { failDecoding, type Format } from "../../lines/format.js";
import { END, isEnd, type End } from "../../core/cursor.js";
import { isBlank } from "../search/blanks.js";
import type { Finder } from "../search/finder.js";
import type { Judge, MakeItem, ReadSettings } from "./readSettings.js";
import type { SeekingEdge } from "./seekingFront.js";

/** Turns the lines at one edge into items, with the same `pull` and `pass`. This base class accepts every line. */
export class Picker<T, W extends symbol> {
  constructor(
    readonly edge: SeekingEdge<W>,
    protected readonly reading: ReadSettings<T>,
    private readonly makeItem: MakeItem<T> | undefined,
  ) {}

  pull(limit: number): T | End | W {
    const near = this.before();
    const line = this.edge.pull(limit);
    return typeof line === "string" ? this.itemOf(line, near) : line;
  }

  pass(n: number, limit: number): number | W {
    this.edge.settle();
    return this.edge.pass(n, limit);
  }

  /** The edge's position before a pull, if `makeItem` needs it. */
  protected before(): number {
    return this.makeItem ? this.edge.reach() : 0;
  }

  protected itemOf(line: string, near: number): T {
    if (!this.makeItem) return line as T;
    const far = this.edge.reach();
    return this.makeItem(line, Math.min(near, far), Math.max(near, far));
  }

  protected accepts(line: string): boolean {
    const { containing, spellings, skipsBlanks } = this.reading;
    return (spellings ? spellings.areIn(line) : line.includes(containing)) && !(skipsBlanks && isBlank(line));
  }
}

/**
 * Accepts the lines that have a hit, by searching the bytes. When most lines match, the edge decodes whole runs, and
 * the lines of a run are filtered by their text.
 */
export class SeekingPicker<T, W extends symbol> extends Picker<T, W> {
  /** Whether the edge is at or inside a line with a hit. */
  protected hasHit = false;

  constructor(
    edge: SeekingEdge<W>,
    reading: ReadSettings<T>,
    makeItem: MakeItem<T> | undefined,
    protected readonly finder: Finder | undefined,
  ) {
    super(edge, reading, makeItem);
  }

  override pull(limit: number): T | End | W {
    const { edge } = this;
    for (;;) {
      const hasLine = edge.hasRun() || this.seek(limit, true);
      if (hasLine !== true) return hasLine || END;
      const near = this.before();
      const line = edge.pull(limit);
      if (typeof line !== "string") return line;
      const isItem = this.hasHit || this.accepts(line);
      this.hasHit = false;
      if (isItem) return this.itemOf(line, near);
      edge.discount(line.length + 1);
    }
  }

  override pass(_n: number, limit: number): number | W {
    this.edge.settle();
    const hasLine = this.seek(limit, false);
    if (hasLine !== true) return hasLine || 0;
    const count = this.edge.pass(1, limit);
    this.hasHit = typeof count !== "number";
    return count;
  }

  protected seek(limit: number, willPull: boolean): boolean | W {
    const hasHit = this.hasHit || !this.finder || this.edge.seek(this.finder, limit, willPull);
    this.hasHit = hasHit === true;
    return hasHit;
  }
}

/**
 * Filters lines by their decoded text, even in a skip. The optional finder only rules lines out. The edge must replace
 * invalid bytes, because only a line that is yielded may throw for them.
 */
export class DecodingPicker<T, W extends symbol> extends SeekingPicker<T, W> {
  private near = 0;

  /** @param isPastEnd The `end` callback, for a stream, where the end cannot be located in advance. */
  constructor(
    edge: SeekingEdge<W>,
    reading: ReadSettings<T>,
    makeItem: MakeItem<T> | undefined,
    finder: Finder | undefined,
    private readonly format: Format,
    private readonly isPastEnd: Judge | undefined,
  ) {
    super(edge, reading, makeItem, finder);
  }

  override pull(limit: number): T | End | W {
    const line = this.nextAccepted(limit);
    if (typeof line !== "string") return line;
    const { edge, near, format } = this;
    if (line.includes("\ufffd")) {
      const from = Math.min(near, edge.reach());
      const bytes = edge.window.between(Math.max(from, format.hole.last), Math.max(near, edge.reach()));
      if (format.decode(bytes) === undefined) failDecoding(this.reading, format, from);
    }
    return this.itemOf(line, near);
  }

  override pass(_n: number, limit: number): number | W {
    const line = this.nextAccepted(limit);
    return typeof line === "string" ? 1 : isEnd(line) ? 0 : line;
  }

  private nextAccepted(limit: number): string | End | W {
    const { edge } = this;
    for (;;) {
      const hasLine = edge.hasRun() || this.seek(limit, true);
      if (hasLine !== true) return hasLine || END;
      this.near = edge.reach();
      const line = edge.pull(limit);
      if (typeof line !== "string") return line;
      const wasFound = this.hasHit;
      this.hasHit = false;
      if (this.isPastEnd?.(line)) return END;
      if (this.accepts(line)) return line;
      if (!wasFound && this.finder) edge.discount(line.length + 1);
    }
  }
}
