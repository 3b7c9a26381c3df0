import { checkChoice } from "../../common/checks/options.js";
import { checkCount, checkLimit, fail, show } from "../../core/checks.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { checkLineOptions, type LineOptions } from "../../lines/options.js";
import type { LineSettings } from "../../lines/rules.js";
import { quoted } from "../path.js";

/**
 * Which lines of a file to read, and in what form to yield them.
 *
 * @typeParam Offsets The type of `offsets`, which determines the item type.
 * @typeParam Probed What the `start` and `end` callbacks receive.
 */
export interface ReadLinesOptions<Offsets extends boolean = false, Probed = string> extends LineOptions {
  /**
   * Omits the lines that start before this byte offset. Pass a callback to find the offset by bisection. It must return
   * `false` for the lines before the boundary, and `true` from there on. For a line that it cannot judge, it returns
   * `undefined`, which groups that line with the previous one.
   */
  readonly start?: number | ((line: Probed) => boolean | undefined) | undefined;
  /**
   * Resumes after this item, which an earlier pass with `offsets: true` yielded. The pass throws a RangeError if that
   * line is no longer at that offset. A line that was saved unterminated, and has since grown, is yielded again. Cannot
   * be combined with `start`.
   */
  readonly after?: (Span & ({ readonly text: string } | { readonly value: unknown })) | undefined;
  /** Omits the lines that start at this byte offset or later. A callback works as it does for `start`. */
  readonly end?: number | ((line: Probed) => boolean | undefined) | undefined;
  /** Yields only the lines that include this string. In most encodings, it searches the bytes without decoding them. */
  readonly containing?: string | undefined;
  /** Yields each line with two byte offsets: its `start`, and its `end`, where the next line starts. */
  readonly offsets?: Offsets | undefined;
  /** Whether to keep or drop an unterminated last line. The default is `"keep"`. */
  readonly partial?: "keep" | "drop" | undefined;
  /** Waits for new lines, across rotations. Async only, and cannot be combined with `reverse` or `end`. */
  readonly follow?: boolean | undefined;
  /** Yields the last line first. Use it to read the tail of a file in async code, which has no back end. */
  readonly reverse?: boolean | undefined;
}

interface Span {
  readonly start: number;
  readonly end: number;
}

/** The checked `after`. */
export interface SavedLine extends Span {
  readonly text: string | undefined;
  readonly value: unknown;
}

/** Describes a `containing` string that a line can spell in several ways, as with JSON escapes. */
export interface Spellings {
  /** A matching line contains one of these strings, or a `\u` escape of one of `units`. */
  readonly signs: readonly string[];
  readonly units: ReadonlySet<number>;
  areIn(line: string): boolean;
}

/** Returns whether a line is at or after a boundary, or `undefined` if the line does not show that. */
export type Judge = (line: string) => boolean | undefined;

/** Makes the item for a line that goes from `start` up to `end`. */
export type MakeItem<T> = (line: string, start: number, end: number) => T;

/** The checked options of a reader of lines. */
export interface ReadSettings<T> extends LineSettings {
  readonly start: number | Judge;
  readonly end: number | Judge;
  readonly after: SavedLine | undefined;
  readonly containing: string;
  readonly hasOffsets: boolean;
  readonly follows: boolean;
  readonly isReversed: boolean;
  readonly skipsBlanks?: boolean;
  readonly spellings?: Spellings | undefined;
  /** Matches a line against an `after` that has a value instead of a text. */
  readonly hasValue?: (line: string, value: unknown) => boolean;
  /** Omitted if the items are the lines themselves. `head` returns the first few KiB of the text. */
  readonly itemsOf?: ((head: () => string) => MakeItem<T>) | undefined;
}

/** @param judgeBy Adapts a `start` or `end` callback so that it takes a line's text. */
export function checkReading<Probed>(
  name: string,
  path: string,
  options: ReadLinesOptions<boolean, Probed>,
  judgeBy: (test: (line: Probed) => boolean | undefined) => Judge,
): ReadSettings<never> {
  const settings = checkLineOptions(name, quoted(path), options);
  const { start = 0, end = Infinity, containing = "", partial = "keep" } = options;
  if (typeof containing !== "string")
    fail(TypeError, name, "containing", "a string", containing, "; for any other test, use filter");
  checkChoice(name, "partial", partial, ["keep", "drop"]);

  function checkFlag(parameter: "offsets" | "follow" | "reverse"): boolean {
    const { [parameter]: value = false } = options;
    if (typeof value !== "boolean") fail(TypeError, name, parameter, "true or false", value);
    return value;
  }

  function checkPlace(parameter: "start" | "end", place: typeof start): number | Judge {
    if (typeof place === "function") return judgeBy(checkTest(name, parameter, place));
    if (typeof place !== "number") fail(TypeError, name, parameter, "a byte offset or a function of a line", place);
    (parameter === "start" ? checkCount : checkLimit)(name, parameter, place, NOT_A_STEP);
    return place;
  }

  const follows = checkFlag("follow");
  const isReversed = checkFlag("reverse");
  if (follows && (isReversed || options.end !== undefined)) {
    const [other, advice] = isReversed ? ["reverse", "read the tail first"] : ["end", "stop with takeWhile"];
    throw new TypeError(`${name}: follow cannot be combined with ${other}, since it has no last line; ${advice}`);
  }
  return {
    ...settings,
    start: checkPlace("start", start),
    end: checkPlace("end", end),
    after: checkAfter(name, options),
    containing,
    hasOffsets: checkFlag("offsets"),
    dropsPartial: partial === "drop",
    follows,
    isReversed,
  };
}

function checkAfter(
  name: string,
  { after, start }: Pick<ReadLinesOptions, "after"> & { start?: unknown },
): SavedLine | undefined {
  // JSON has no `undefined`, so "nothing yet" may have been saved as `null`.
  if (after == null) return undefined;
  if (start !== undefined) throw new TypeError(`${name}: after cannot be combined with start; give one of them`);
  const { start: from = NaN, end = NaN, text, value } = after as Partial<SavedLine>;
  if (!(Number.isSafeInteger(from) && Number.isSafeInteger(end) && from >= 0 && from < end)) {
    const advice = typeof after === "number" ? "; for an offset, use start" : "";
    fail(TypeError, name, "after", "an item that { offsets: true } gave", after, advice);
  }
  return { start: from, end, text, value };
}

export function checkSynchronous(name: string, parameter: string, callback: unknown): void {
  if (show(callback) === "[object AsyncFunction]") fail(TypeError, name, parameter, "synchronous", callback);
}

/** Wraps `test` to check each result, because a promise or a number would silently mislead the bisection. */
function checkTest<Probed>(
  name: string,
  parameter: string,
  test: (line: Probed) => unknown,
): (line: Probed) => boolean | undefined {
  checkSynchronous(name, parameter, test);
  return (line) => {
    // `match && match[1] >= time` returns null for a line without a timestamp.
    const answer = test(line) ?? undefined;
    if (answer === undefined || typeof answer === "boolean") return answer;
    fail(TypeError, name, `the result of ${parameter}`, "true, false or undefined", answer);
  };
}
