import { indexed } from "../common/indexed.js";
import { fail } from "../core/checks.js";
import { sourceOf } from "../core/pipeline.js";

const FIRST_SURROGATE = 0xd800;
const SURROGATES = 0x800;

/**
 * Yields the characters from `first` to `last`, both included, by code point. Surrogate code points are left out. The
 * range is empty if `last` comes before `first`.
 *
 * Cost: O(1) for an item or an advance, from either end.
 *
 * @throws RangeError if `first` or `last` is not exactly one code point, or is a lone surrogate.
 * @example
 * collect(charRange("a", "e")); // => ["a", "b", "c", "d", "e"]
 * @category Sources
 */
export function charRange(first: string, last: string): Iterable<string> {
  const start = placeOf("first", first);
  const length = Math.max(0, placeOf("last", last) - start + 1);
  return sourceOf({
    name: "charRange",
    isReusable: true,
    make: () => indexed(length, (index) => characterAt(start + index)),
  });
}

/** Checks a character, and returns its index among the code points, not counting surrogates. */
function placeOf(parameter: string, character: string): number {
  const isText = typeof character === "string";
  if (!isText || !/^\P{Cs}$/u.test(character)) {
    fail(isText ? RangeError : TypeError, "charRange", parameter, "a string of one code point", character);
  }
  const code = character.codePointAt(0) as number;
  return code < FIRST_SURROGATE ? code : code - SURROGATES;
}

function characterAt(place: number): string {
  return String.fromCodePoint(place < FIRST_SURROGATE ? place : place + SURROGATES);
}
