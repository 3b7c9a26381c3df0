import type { End } from "../../core/cursor.js";
import type { Bytes, Scanner } from "../scanning/scanner.js";
import { Window } from "../scanning/window.js";
import { FormatDetector, type Format } from "./format.js";
import { FrontEdge } from "./frontEdge.js";
import { withoutLastingModes } from "./lastingModes.js";
import type { LineSettings } from "./options.js";

/** The lines of some bytes, from the front. */
export class ByteLines<W extends symbol> implements Scanner<string, W> {
  protected front: FrontEdge<W> | undefined = undefined;
  protected format: Format | undefined = undefined;
  /** Where the lines that are left end. */
  protected limit = Infinity;
  protected readonly input: Bytes<W>;
  private readonly window: Window<W>;
  private readonly detector: FormatDetector;

  constructor(
    input: Bytes<W>,
    protected readonly settings: LineSettings,
    protected readonly largestBlock?: number,
  ) {
    this.input = withoutLastingModes(input, settings);
    this.window = new Window(this.input, 0, largestBlock);
    this.detector = new FormatDetector(settings);
  }

  pull(): string | End | W {
    const front = this.front ?? this.start();
    return typeof front === "symbol" ? front : front.pull(this.limit);
  }

  pass(n: number): number | W {
    const front = this.front ?? this.start();
    if (typeof front === "symbol") return front;
    front.settle();
    return front.pass(n, this.limit);
  }

  /** Reads until the format is known. */
  protected start(): FrontEdge<W> | W {
    const { window } = this;
    const size = this.input.open();
    if (typeof size !== "number") return size;
    this.limit = size;
    while (!this.format) {
      const added = window.slideForward(0, size);
      if (typeof added !== "number") return added;
      this.format = this.detector.detect(window, added === 0);
    }
    return (this.front = new FrontEdge(window, this.format, this.settings, this.format.start));
  }
}
