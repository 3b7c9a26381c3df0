import type { End } from "../core/cursor.js";
import type { Bytes, Scanner } from "./scanner.js";
import { Window } from "./window.js";
import { CrEnds } from "./crEnds.js";
import { FormatDetector } from "./format.js";
import { FrontEdge } from "./frontEdge.js";
import type { LineSettings } from "./rules.js";

/** Every line of a stream of bytes. */
export class ByteLines<W extends symbol> implements Scanner<string, W> {
  private front: FrontEdge<W> | undefined = undefined;
  private readonly window: Window<W>;
  private readonly detector: FormatDetector;

  constructor(
    private readonly input: Bytes<W>,
    private readonly settings: LineSettings,
  ) {
    this.window = new Window(input, 0);
    this.detector = new FormatDetector(settings);
  }

  pull(): string | End | W {
    const front = this.front ?? this.start();
    return typeof front === "symbol" ? front : front.pull(Infinity);
  }

  pass(n: number): number | W {
    const front = this.front ?? this.start();
    if (typeof front === "symbol") return front;
    front.settle();
    return front.pass(n, Infinity);
  }

  private start(): FrontEdge<W> | W {
    const format = this.detector.read(this.window, Infinity);
    if (typeof format === "symbol") return format;
    const window = format.hasCrEnds
      ? new Window(new CrEnds(this.input, this.window, format, Infinity), 0)
      : this.window;
    return (this.front = new FrontEdge(window, format, this.settings, format.start));
  }
}
