import { offsetOf, replacing, type Format } from "../../lines/format.js";
import type { Bytes, Scanner } from "../../lines/scanner.js";
import { Window, type Blocks } from "../../lines/window.js";
import type { End } from "../../core/cursor.js";
import { Rewindable } from "../access/rewindable.js";
import { FILE_BLOCKS } from "../kernel/kernel.js";
import { finderOf, finderOfSpellings } from "../search/finders.js";
import { BackEdge } from "./backEdge.js";
import { DecodingPicker, Picker, SeekingPicker } from "./pickers.js";
import type { Resumable } from "./places.js";
import type { MakeItem, ReadSettings } from "./readSettings.js";
import { SeekingFront, type SeekingEdge } from "./seekingFront.js";
import { openStretch, type Stretch } from "./stretch.js";

/** The items of a text. It has a back end if the input has a size. A step at one end settles the other end. */
export class FileLines<T, W extends symbol> implements Scanner<T, W> {
  private readonly opening: Resumable<Stretch<W>, W>;
  private stretch: Stretch<W> | undefined = undefined;
  private front: Picker<T, W> | undefined = undefined;
  private back: Picker<T, W> | undefined = undefined;
  /** Where the remaining lines end. */
  private limit = Infinity;

  constructor(
    private readonly input: Bytes<W>,
    private readonly reading: ReadSettings<T>,
    private readonly blocks: Blocks = FILE_BLOCKS,
  ) {
    this.opening = openStretch(reading.isReversed ? new Rewindable(input) : input, reading, blocks);
  }

  pull(back = false): T | End | W {
    const front = this.front ?? this.open();
    if (typeof front === "symbol") return front;
    return back === this.reading.isReversed ? front.pull(this.settleBack()) : this.backEnd().pull(front.edge.settle());
  }

  pass(n: number, back = false): number | W {
    const front = this.front ?? this.open();
    if (typeof front === "symbol") return front;
    if (back === this.reading.isReversed) return front.pass(n, this.settleBack());
    return this.backEnd().pass(n, front.edge.settle());
  }

  private open(): Picker<T, W> | W {
    const step = this.opening.next();
    if (!step.done) return step.value;
    const { window, from, limit } = (this.stretch = step.value);
    this.limit = limit;
    return (this.front = this.pickerOver((format) => new SeekingFront(window, format, this.reading, from)));
  }

  private settleBack(): number {
    if (this.back) this.limit = this.back.edge.settle();
    return this.limit;
  }

  private backEnd(): Picker<T, W> {
    return this.back ?? this.openBack();
  }

  private openBack(): Picker<T, W> {
    const { limit, blocks, reading } = this;
    // Only a damaged gzip file has a back end and no size. A read past its text reports the damage.
    if (limit === Infinity) this.input.read(new Uint8Array(1), limit);
    const window = new Window((this.stretch as Stretch<W>).text, limit, blocks);
    const front = this.front?.edge as SeekingFront<W>;
    return (this.back = this.pickerOver((format) => new BackEdge(window, format, reading, limit, front)));
  }

  private pickerOver(edgeIn: (format: Format) => SeekingEdge<W>): Picker<T, W> {
    const { reading } = this;
    const { containing, spellings, skipsBlanks = false } = reading;
    const { format, isPastEnd } = this.stretch as Stretch<W>;
    const makeItem = this.itemMaker();
    let finder;
    if (!isPastEnd) {
      if (containing === "" && !skipsBlanks) return new Picker(edgeIn(format), reading, makeItem);
      finder = spellings ? finderOfSpellings(spellings, format) : finderOf(containing, skipsBlanks, format);
      if (finder && !spellings) return new SeekingPicker(edgeIn(format), reading, makeItem, finder);
    }
    return new DecodingPicker(edgeIn(replacing(format)), reading, makeItem, finder, format, isPastEnd);
  }

  private itemMaker(): MakeItem<T> | undefined {
    const { format, head } = this.stretch as Stretch<W>;
    const make = this.reading.itemsOf?.(() => replacing(format).decode(head) as string);
    return make && ((line, start, end) => make(line, offsetOf(format, start), end));
  }
}
