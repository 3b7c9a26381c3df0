import { checkChoice } from "../../common/checks/options.js";
import { checkCount, checkLimit, fail, show } from "../../core/checks.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { checkLineOptions, type LineOptions } from "../../lines/options.js";
import type { LineSettings } from "../../lines/rules.js";
import { quoted } from "../path.js";

/**
 * Which lines of a file are read, and how they are given.
 *
 * @typeParam Offsets The type of `offsets`, on which that of the items depends.
 * @typeParam Probed What `start` and `end` get.
 */
export interface ReadLinesOptions<Offsets extends boolean = false, Probed = string> extends LineOptions {
  /**
   * Leaves out the lines that start before this byte. A function finds the place by bisection: it gives `false` for the
   * lines before it, `true` from there on, and `undefined` for a line that cannot tell and goes with the one before.
   */
  readonly start?: number | ((line: Probed) => boolean | undefined) | undefined;
  /**
   * An item that `offsets: true` gave earlier. The pass begins behind that line, if the file still holds it at that
   * place, and is otherwise a RangeError. A line that had no end then, and has grown, comes again. Not with `start`.
   */
  readonly after?: (Span & ({ readonly text: string } | { readonly value: unknown })) | undefined;
  /** Leaves out the lines that start at this byte or later. A function finds the place as that of `start` does. */
  readonly end?: number | ((line: Probed) => boolean | undefined) | undefined;
  /** Leaves out the lines that do not hold this string. They are not decoded, and are never an error. */
  readonly containing?: string | undefined;
  /** Gives each line with the byte at which it starts, and the one at which the next line does. */
  readonly offsets?: Offsets | undefined;
  /** What becomes of a last line that has no end yet. The default is `"keep"`. */
  readonly partial?: "keep" | "drop" | undefined;
  /** Waits at the end for more lines, and outlives a rotation. It is for async code, and not for `reverse` or `end`. */
  readonly follow?: boolean | undefined;
  /** Gives the last line first. It is how async code, which has no back end, reads a tail. */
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

/** The ways in which a line can hold the string of `containing`, where there are several. */
export interface Spellings {
  /** A line that holds it has one of these strings, or a `\u` escape of one of these code units. */
  readonly signs: readonly string[];
  readonly units: ReadonlySet<number>;
  areIn(line: string): boolean;
}

/** Tells whether a line lies at a place or after it, or `undefined` if the line does not show that. */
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
  /** Knows a saved line that has a value and no text. */
  readonly hasValue?: (line: string, value: unknown) => boolean;
  /** Left out where the lines are the items. It gets a way to see the first few KiB of the text. */
  readonly itemsOf?: ((head: () => string) => MakeItem<T>) | undefined;
}

/** @param judgeBy Turns a function of the options into one of a line's text. */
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

/** Gives the function with a check of each answer: a promise or a number would mislead the bisection in silence. */
function checkTest<Probed>(
  name: string,
  parameter: string,
  test: (line: Probed) => unknown,
): (line: Probed) => boolean | undefined {
  checkSynchronous(name, parameter, test);
  return (line) => {
    // `match && match[1] >= time` gives null for a line that cannot tell.
    const answer = test(line) ?? undefined;
    if (answer === undefined || typeof answer === "boolean") return answer;
    fail(TypeError, name, `the result of ${parameter}`, "true, false or undefined", answer);
  };
}
