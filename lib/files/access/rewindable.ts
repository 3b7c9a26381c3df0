import type { Bytes } from "../../lines/scanner.js";
import { Window } from "../../lines/window.js";

/** Makes any input seekable, by first reading a stream into memory. */
export class Rewindable<W> implements Bytes<W> {
  private held: Window<W> | undefined = undefined;

  constructor(private readonly input: Bytes<W>) {}

  open(): number | W {
    const size = this.input.open();
    if (size !== Infinity) return size;
    const held = (this.held ??= new Window(this.input, 0));
    for (;;) {
      const added = held.slideForward(0, Infinity);
      if (typeof added !== "number") return added;
      if (added === 0) return held.to;
    }
  }

  read(target: Uint8Array, position: number): number | W {
    if (!this.held) return this.input.read(target, position);
    target.set(this.held.between(position, position + target.length));
    return target.length;
  }
}
