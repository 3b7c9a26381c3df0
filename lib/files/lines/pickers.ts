import { failDecoding, type Format } from "../../lines/format.js";
import { END, isEnd, type End } from "../../core/cursor.js";
import { isBlank } from "../search/blanks.js";
import type { Finder } from "../search/finder.js";
import type { Judge, MakeItem, ReadSettings } from "./readSettings.js";
import type { SeekingEdge } from "./seekingFront.js";

/** Makes items of the lines at one end. Its methods are an edge's. This one takes every line. */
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

  /** Where the edge is before a pull, if an item needs that. */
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
 * Takes the lines that have a hit, and finds them in the bytes. Where most lines have one, the edge decodes by runs as
 * it does for all lines, and the few others in a run are told by their text.
 */
export class SeekingPicker<T, W extends symbol> extends Picker<T, W> {
  /** Whether the edge stands at a line with a hit, or inside it. */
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
 * Tells the items by their text, also in a skip. A finder, if it has one, only rules lines out. Its edge must replace
 * faulty bytes: only an item may be an error.
 */
export class DecodingPicker<T, W extends symbol> extends SeekingPicker<T, W> {
  private near = 0;

  /** @param isPastEnd For a stream, whose end cannot be found ahead. */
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
