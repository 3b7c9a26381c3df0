import { checkChoice, checkOptions } from "../common/checks/options.js";
import { checkPositive, fail } from "../core/checks.js";
import { NOT_A_STEP } from "../core/flags.js";
import { encodingOf } from "./decoding.js";
import { LONGEST_LINE, type LineSettings } from "./rules.js";

/** How bytes become lines. */
export interface LineOptions {
  /**
   * The encoding, as a `TextDecoder` label such as `"windows-1252"`, `"shift_jis"` or `"utf-16le"`. The default is
   * UTF-8. A byte-order mark overrides it.
   */
  readonly encoding?: string | undefined;
  /** What to do with invalid bytes: throw a TypeError (the default), or replace them with U+FFFD. */
  readonly invalid?: "throw" | "replace" | undefined;
  /** The maximum size of a pulled line, without its line end. The default is 64 MiB. */
  readonly maxLineBytes?: number | undefined;
}

export function checkLineOptions(name: string, subject: string, options: LineOptions): LineSettings {
  checkOptions(name, options, '{ encoding: "utf-16le" }');
  const { encoding, invalid = "throw", maxLineBytes = 64 * 1024 * 1024 } = options;
  checkChoice(name, "invalid", invalid, ["throw", "replace"]);
  if (maxLineBytes !== Infinity) checkPositive(name, "maxLineBytes", maxLineBytes, NOT_A_STEP);
  return {
    name,
    subject,
    encoding: checkEncoding(name, encoding),
    isFatal: invalid === "throw",
    maxLineBytes: Math.min(maxLineBytes, LONGEST_LINE),
  };
}

function checkEncoding(name: string, label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  const expected = 'a label that TextDecoder knows, such as "utf-8", "utf-16le" or "windows-1252"';
  if (typeof label !== "string") fail(TypeError, name, "encoding", expected, label);
  let encoding;
  try {
    encoding = encodingOf(label);
  } catch (error) {
    if ((error as Error).name !== "RangeError") throw error;
    fail(RangeError, name, "encoding", expected, label);
  }
  // Lines are decoded independently, but this encoding carries state from one line to the next.
  if (encoding === "iso-2022-jp") {
    const advice = '; put the bytes through new TextDecoderStream("iso-2022-jp") into splitLines()';
    fail(RangeError, name, "encoding", "one in which each line stands alone", label, advice);
  }
  return encoding;
}
