import { FormatDetector, type Format } from "../../common/lines/format.js";
import type { Bytes } from "../../common/scanning/scanner.js";
import { FIRST_BLOCK, Window, type Blocks } from "../../common/scanning/window.js";
import { CutWindow } from "./cutWindow.js";
import { answerOf, Places, type Resumable } from "./places.js";
import type { Judge, ReadSettings } from "./readSettings.js";

/** The lines between `start` and `end`. */
interface Bounds<W> {
  /** It has come as far as `from`. */
  readonly window: Window<W>;
  readonly from: number;
  readonly limit: number;
  /** What tells the first line that is left out, where that cannot be found ahead. */
  readonly isPastEnd?: Judge | undefined;
}

export interface Stretch<W> extends Bounds<W> {
  readonly format: Format;
  /** A copy of the first bytes of the text. */
  readonly head: Uint8Array;
}

/** Opens the bytes, tells their format, and goes to the first line that is wanted. */
export function* openStretch<W extends symbol>(
  input: Bytes<W>,
  reading: ReadSettings<unknown>,
  blocks: Blocks,
): Resumable<Stretch<W>, W> {
  const size = yield* answerOf<number, W>(() => input.open());
  checkStart(reading, size);
  const stream = size === Infinity ? new CutWindow(input, 0, blocks) : undefined;
  const window = stream ?? new Window(input, 0, blocks);
  const detector = new FormatDetector(reading);
  const format = yield* answerOf<Format, W>(() => detector.read(window, reading.follows ? Infinity : size));
  const head = window.between(format.start, Math.min(window.to, FIRST_BLOCK)).slice();
  const places = new Places(input, format, reading, blocks);
  const windowAt = (position: number): Window<W> =>
    position <= window.to ? window : new Window(input, position, blocks);

  function* inStoredFile(): Resumable<Bounds<W>, W> {
    function* locate(place: number | Judge): Resumable<number, W> {
      if (typeof place === "number") return yield* places.lineFrom(place, size);
      return (yield* places.bisect(place, size)).place ?? size;
    }
    const from = yield* locate(reading.start);
    let limit = yield* locate(reading.end);
    if (limit === size && reading.dropsPartial) limit = yield* places.lastLineEnd(size);
    return { window: windowAt(from), from, limit: Math.max(limit, from) };
  }

  function* inGrowingFile(): Resumable<Bounds<W>, W> {
    const { start } = reading;
    if (typeof start === "number") {
      const from = yield* places.lineFrom(start, Infinity);
      return { window: windowAt(from), from, limit: Infinity };
    }
    // The first line for which it is true may be yet to come.
    const { place, passed } = yield* places.bisect(start, size);
    const ahead = windowAt(place ?? passed);
    return { window: ahead, from: place ?? (yield* places.walk(ahead, passed, start)), limit: Infinity };
  }

  function* inStream(stream: CutWindow<W>): Resumable<Bounds<W>, W> {
    const { start, end } = reading;
    if (end === 0) return { window, from: format.start, limit: format.start };
    const isPastEnd = typeof end === "function" ? end : undefined;
    if (typeof end === "number" && end < Infinity) stream.cutAfter(format.lineEnds, places.searchStart(end));
    let from;
    // The end may come before the start, so its function sees the lines on the way too.
    if (typeof start === "function")
      from = yield* places.walk(window, format.start, (line) => start(line) || isPastEnd?.(line));
    else if (isPastEnd && start > 0)
      from = yield* places.walk(window, format.start, isPastEnd, Math.max(start, format.start + 1));
    else from = yield* places.slideToLine(window, start);
    if (window.hasEnded && !stream.isCut) checkStart(reading, window.to);
    return { window, from, limit: Infinity, isPastEnd };
  }

  const bounds = stream ? inStream(stream) : reading.follows ? inGrowingFile() : inStoredFile();
  return { ...(yield* bounds), format, head };
}

function checkStart({ name, subject, start }: ReadSettings<unknown>, size: number): void {
  if (typeof start !== "number" || start <= size) return;
  throw new RangeError(
    `${name}: start is ${start}, but ${subject} has only ${size} bytes; if it was truncated or replaced, start from 0`,
  );
}
