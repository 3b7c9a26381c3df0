import type { Bytes, Scanner } from "../../lines/scanner.js";
import { Window } from "../../lines/window.js";
import { END, type End } from "../../core/cursor.js";
import { checkRecordsIn, type Layout } from "./layout.js";

/** The records of a file that can only be read in order. */
export class PipedRecords<W> implements Scanner<Uint8Array, W> {
  private readonly window: Window<W>;
  /** Where the next record starts. */
  private position: number;

  constructor(
    input: Bytes<W>,
    private readonly layout: Layout,
  ) {
    this.window = new Window(input, 0);
    this.position = layout.offset;
  }

  pull(): Uint8Array | End | W {
    const { position } = this;
    const count = this.reach(position);
    if (typeof count !== "number") return count;
    return count > 0 ? this.window.between(position, (this.position += this.layout.size)).slice() : END;
  }

  pass(n: number): number | W {
    const count = this.reach(Infinity);
    if (typeof count !== "number") return count;
    const passed = Math.min(count, n);
    this.position += passed * this.layout.size;
    return passed;
  }

  /** Reads through the next record, keeping the bytes from `keep` on. Returns how many whole records it has reached. */
  private reach(keep: number): number | W {
    const { window, position, layout } = this;
    while (window.to < position + layout.size) {
      const added = window.slideForward(Math.min(keep, window.to), Infinity);
      if (typeof added !== "number") return added;
      if (added > 0) continue;
      checkRecordsIn(layout, window.to);
      return 0;
    }
    return Math.floor((window.to - position) / layout.size);
  }
}
