import { CrEnds } from "../../lines/crEnds.js";
import { FormatDetector, offsetOf, type Format } from "../../lines/format.js";
import type { Bytes } from "../../lines/scanner.js";
import { FIRST_BLOCK, Window, type Blocks } from "../../lines/window.js";
import { CutWindow } from "./cutWindow.js";
import { answerOf, Places, type Resumable } from "./places.js";
import type { Judge, ReadSettings, SavedLine } from "./readSettings.js";

/** The lines between `start` and `end`. */
interface Bounds<W> {
  /** Has been read at least up to `from`. */
  readonly window: Window<W>;
  readonly from: number;
  readonly limit: number;
  /** The `end` callback, for a stream, where the end cannot be located in advance. */
  readonly isPastEnd?: Judge | undefined;
}

export interface Stretch<W> extends Bounds<W> {
  readonly format: Format;
  /** The bytes that the edges read. */
  readonly text: Bytes<W>;
  /** A copy of the first bytes of the text. */
  readonly head: Uint8Array;
}

/** Opens the input, detects its format, and moves to the first requested line. */
export function* openStretch<W extends symbol>(
  input: Bytes<W>,
  reading: ReadSettings<unknown>,
  blocks: Blocks,
): Resumable<Stretch<W>, W> {
  const size = yield* answerOf<number, W>(() => input.open());
  checkStart(reading, size);
  const limit = reading.follows ? Infinity : size;
  const windowOn = (bytes: Bytes<W>): Window<W> =>
    size === Infinity ? new CutWindow(bytes, 0, blocks) : new Window(bytes, 0, blocks);
  const raw = windowOn(input);
  const detector = new FormatDetector(reading);
  const format = yield* answerOf<Format, W>(() => detector.read(raw, limit));
  const head = raw.between(format.start, Math.min(raw.to, FIRST_BLOCK)).slice();
  const text = format.hasCrEnds ? new CrEnds(input, raw, format, limit) : input;
  const window = format.hasCrEnds ? windowOn(text) : raw;
  // A window starts at 0, but an edge needs one that has been read up to the first line.
  while (window.to < format.start) yield* answerOf<number, W>(() => window.slideForward(0, limit));
  const placesFor = (dropsPartial: boolean): Places<W> =>
    new Places(text, format, { ...reading, dropsPartial }, blocks);
  const places = placesFor(!!reading.dropsPartial);
  const windowAt = (position: number): Window<W> =>
    position <= window.to ? window : new Window(text, position, blocks);

  /** @param see Called with the line at the saved offset. */
  function* behind(after: SavedLine, see?: (line: string) => void): Resumable<number, W> {
    const isStream = size === Infinity;
    const start = yield* isStream ? places.slideToLine(window, after.start) : places.lineFrom(after.start, after.end);
    if (after.start > 0 && start !== after.start) failReplaced(reading, after);
    function isSaved(line: string): boolean {
      see?.(line);
      return after.text === undefined ? !!reading.hasValue?.(line, after.value) : line === after.text;
    }
    const own = isStream ? window : new Window(text, start, blocks);
    return (yield* placesFor(false).behind(after, isSaved, own, start, limit)) ?? failReplaced(reading, after);
  }

  function* inStoredFile(): Resumable<Bounds<W>, W> {
    function* locate(place: number | Judge): Resumable<number, W> {
      if (typeof place === "number") return yield* places.lineFrom(place, size);
      return (yield* places.bisect(place, size)).place ?? size;
    }
    const from = yield* reading.after ? behind(reading.after) : locate(reading.start);
    let to = yield* locate(reading.end);
    if (to === size && reading.dropsPartial) to = yield* places.lastLineEnd(size);
    return { window: windowAt(from), from, limit: Math.max(to, from) };
  }

  function* inGrowingFile(): Resumable<Bounds<W>, W> {
    const { start, after } = reading;
    if (typeof start === "number") {
      const from = yield* after ? behind(after) : places.lineFrom(start, limit);
      return { window: windowAt(from), from, limit };
    }
    // The first line that satisfies `start` may be unwritten or half written.
    const { place, passed } = yield* placesFor(true).bisect(start, size);
    const ahead = windowAt(place ?? passed);
    return { window: ahead, from: place ?? (yield* places.walk(ahead, passed, start)), limit };
  }

  function* inStream(stream: CutWindow<W>): Resumable<Bounds<W>, W> {
    const { start, end, after } = reading;
    const isPastEnd = typeof end === "function" ? end : undefined;
    let from = format.start;
    let isOver = false;
    // `end` may come before `start`, so the `end` callback also sees the lines on the way.
    if (after) {
      if (isPastEnd) isOver = (yield* places.walk(window, from, isPastEnd, after.start)) < after.start;
      from = yield* behind(after, (line) => (isOver ||= !!isPastEnd?.(line)));
    }
    if (isOver || (typeof end === "number" && end <= offsetOf(format, from))) return { window, from, limit: from };
    if (typeof end === "number" && end < Infinity)
      stream.cutAfter(format.lineEnds, Math.max(places.searchStart(end), from));
    if (typeof start === "function")
      from = yield* places.walk(window, from, (line) => start(line) || isPastEnd?.(line));
    else if (start > 0)
      from = yield* isPastEnd
        ? places.walk(window, from, isPastEnd, Math.max(start, from + 1))
        : places.slideToLine(window, start);
    if (window.hasEnded && !stream.isCut) checkStart(reading, window.to);
    return { window, from, limit, isPastEnd };
  }

  const bounds =
    window instanceof CutWindow ? inStream(window as CutWindow<W>) : reading.follows ? inGrowingFile() : inStoredFile();
  return { ...(yield* bounds), format, text, head };
}

function checkStart(reading: ReadSettings<unknown>, size: number): void {
  const { name, subject, start, after } = reading;
  if (after && after.end > size) failReplaced(reading, after);
  if (typeof start !== "number" || start <= size) return;
  throw new RangeError(
    `${name}: start is ${start}, but ${subject} has only ${size} bytes; if it was truncated or replaced, start from 0`,
  );
}

function failReplaced({ name, subject }: ReadSettings<unknown>, { start }: SavedLine): never {
  throw new RangeError(
    `${name}: ${subject} was replaced: it does not hold the line of after at byte ${start}; look in the rotated files`,
  );
}
