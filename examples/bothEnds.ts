// A palindrome check and a trim. Both work inwards from the two ends, and read the middle only if they have to. Run it
// with `npx tsx examples/bothEnds.ts "  Step on no pets! "`.
import { filter, join, map, peekable, pipe, type Peekable } from "stridewise";
import { isMain } from "./isMain.ts";

export function isPalindrome<T>(source: Iterable<T>): boolean {
  const items = peekable(source);
  while (items.nextFrontBackIf((front, back) => front === back));
  // What is left is the middle item, nothing, or two ends that differ.
  return items.nextChunk(2).length < 2;
}

/** The letters and digits of a text, in lower case. Both stages keep the string's back end. */
export function letters(text: string): Iterable<string> {
  return pipe(
    text.normalize(),
    filter((char) => /[\p{L}\p{N}]/u.test(char)),
    map((char) => char.toLowerCase()),
  );
}

/** Drops the items at either end that `isPadding` accepts. The rest is still unread. */
export function trim<T>(source: Iterable<T>, isPadding: (item: T) => boolean): Peekable<T> {
  const items = peekable(source);
  items.nextWhile(isPadding);
  items.nextBackWhile(isPadding);
  return items;
}

if (isMain(import.meta.url)) {
  const text = process.argv[2] ?? "  Step on no pets! ";
  const trimmed = pipe(
    trim(text, (char) => /\s/.test(char)),
    join(""),
  );
  console.log(`"${trimmed}" is ${isPalindrome(letters(text)) ? "a" : "no"} palindrome.`);
}
