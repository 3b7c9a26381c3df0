import type { Bytes } from "./scanner.js";
import { Window } from "./window.js";
import type { Format } from "./format.js";
import { CR, LF } from "./rules.js";

/** Replaces each lone CR in the input with an LF. No byte moves, so offsets stay valid. */
export class CrEnds<W> implements Bytes<W> {
  /**
   * @param raw A window on `input` that has dropped nothing yet.
   * @param size Infinity for a stream, and for a file that may grow.
   */
  constructor(
    private readonly input: Bytes<W>,
    private raw: Window<W>,
    private readonly format: Format,
    private readonly size: number,
  ) {}

  open(): number {
    return this.size;
  }

  read(target: Uint8Array, position: number): number | W {
    const { lineEnds, crs } = this.format;
    const from = crs.align(position);
    if (from < this.raw.from || from > this.raw.to) this.raw = new Window(this.input, from);
    const { raw, size } = this;
    let to;
    while ((to = this.decidedEnd()) < position + (size < Infinity ? target.length : 1)) {
      const added = raw.slideForward(from, size);
      if (typeof added !== "number") return added;
      if (added === 0 && position === raw.to) return 0;
    }
    to = Math.min(to, position + target.length);
    target.set(raw.between(position, to));
    const held = crs.align(raw.to);
    for (let at = from; at < to && crs.countForward(raw, at, Math.min(crs.align(to + crs.width - 1), held), 1) > 0;) {
      at = crs.after;
      const index = at - crs.width + crs.lowByte - position;
      const isLone = at === held || !lineEnds.isBefore(raw, at + crs.width);
      if (isLone && target[index] === CR) target[index] = LF;
    }
    return to - position;
  }

  /** A CR at the end of the window has to wait for the unit after it, which may be an LF. */
  private decidedEnd(): number {
    const { raw } = this;
    const { crs } = this.format;
    if (raw.hasEnded || raw.to === this.size) return raw.to;
    const end = crs.align(raw.to);
    return end > raw.from && crs.isBefore(raw, end) ? end - crs.width : end;
  }
}
