import { shared } from "./everydayInputs.js";
import { isDigit, render } from "./helpers.js";

/** In characters, which are all ASCII. */
export const LEXER_SIZES = [2_000_000, 200] as const;
const CHUNK_SIZE = 65_536;

/** The lexers' titles, by task. The others are compared with the first, moo. */
export const LEXERS = {
  moo: "moo",
  sticky: "a sticky regular expression",
  indexLoop: "an index loop",
  slicing: "`advanceWhile`, `offset`, `slice`",
  matching: "`nextMatch`",
  joining: "`nextWhile`, `join`",
  streaming: "async `nextWhile`, `join`",
};

export type Lexers = Partial<Record<keyof typeof LEXERS, (text: string) => Tally | Promise<Tally>>>;

/** The kinds of token. Spaces separate tokens, and are not tokens themselves. */
export type Kind = "word" | "number" | "string" | "operator" | "newline";

/** Receives a lexer's tokens, as a parser would. Its cost per token is constant, so the lexer dominates the time. */
export class Tally {
  count = 0;
  checksum = 0;

  push(kind: Kind, text: string): void {
    const ends = text.charCodeAt(0) * 128 + text.charCodeAt(text.length - 1);
    const token = (kind.charCodeAt(1) << 22) + (text.length << 14) + ends;
    this.checksum = (Math.imul(this.checksum, 31) + token) & 0x3fffffff;
    this.count++;
  }
}

export const OPERATORS = ["==", "!=", "<=", ">=", ..."=!<>+-*/(),;"];

export const isSpace = (char: string): boolean => char === " " || char === "\t";
export const startsWord = (char: string): boolean =>
  (char >= "a" && char <= "z") || (char >= "A" && char <= "Z") || char === "_";
export const continuesWord = (char: string): boolean => startsWord(char) || isDigit(char);
export const isPlainInString = (char: string): boolean => char !== '"' && char !== "\\";
export const mayPrecedeEquals = (char: string): boolean => "=!<>".includes(char);

const NAMES = "i x total price order_id customerName row2 MAX_RETRIES discount isReady".split(" ");
const STRINGS = ["", "ok", "no such order", "first\nsecond", 'say "when"', "C:\\temp\\"].map((each) =>
  JSON.stringify(each),
);
const INFIXES = "+ - * / < > == != <= >=".split(" ");

/** Indented assignments and calls, chosen by the hash `render`, and padded with spaces to `length`. */
export const sourceText = shared((length) => {
  let draws = 0;
  const below = (limit: number): number => render(draws++) % limit;
  const oneOf = (choices: string[]): string => choices[below(choices.length)]!;
  const operand = (): string =>
    oneOf([oneOf(NAMES), oneOf(NAMES), String(below(10 ** (1 + below(5)))), oneOf(STRINGS)]);
  const expression = (): string => (below(2) === 0 ? operand() : `${operand()} ${oneOf(INFIXES)} ${expression()}`);
  const statement = (): string =>
    below(3) === 0 ? `${oneOf(NAMES)}(${expression()}, !${oneOf(NAMES)})` : `let ${oneOf(NAMES)} = ${expression()}`;
  let text = "";
  for (let line = ""; text.length + line.length <= length; line = `${"  ".repeat(below(3))}${statement()};\n`)
    text += line;
  // Flattens the string. `+=` builds a rope, whereas text read from a file is flat.
  return JSON.parse(JSON.stringify(text.padEnd(length))) as string;
});

/** Yields the text in chunks, as a stream would. */
export async function* chunksOf(text: string): AsyncGenerator<string, void> {
  for (let start = 0; start < text.length; start += CHUNK_SIZE) yield text.slice(start, start + CHUNK_SIZE);
}
