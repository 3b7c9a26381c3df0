// The lexer of parser.ts: it turns characters into tokens, lazily.
import { peekable, type Peekable } from "stridewise";

export interface Token {
  readonly kind: "number" | "name" | "symbol" | "end";
  readonly text: string;
  /** How many characters come before it. */
  readonly offset: number;
}

/** Longer ones first, so that `->` is not read as `-` and `>`. */
const SYMBOLS = ["->", "=>", "==", "!=", "<=", ">=", "**", ..."+-*/<>=(),;"];

const isSpace = (char: string): boolean => /\s/.test(char);
const isDigit = (char: string): boolean => char >= "0" && char <= "9";
const isNamePart = (char: string): boolean => /[\p{L}\p{M}\d_]/u.test(char);

export function syntaxError(source: string, offset: number, message: string): SyntaxError {
  const before = Array.from(source).slice(0, offset).join("");
  const lines = before.split(/\r\n?|\n/);
  return new SyntaxError(`line ${lines.length}, column ${Array.from(lines.at(-1)!).length + 1}: ${message}`);
}

/** Yields the tokens of `source`. The last is of the kind "end". */
export function* tokenize(source: string): Generator<Token> {
  const chars = peekable(source);
  // Over a string the size hint is exact whatever has been peeked at, so it tells the position.
  const [length] = chars.sizeHint();
  for (;;) {
    chars.nextWhile(isSpace);
    const offset = length - chars.sizeHint()[0];
    if (chars.nextIfSequence("/*")) {
      chars.nextUntil((char) => char === "*" && chars.peekNth(1) === "/");
      if (!chars.nextIfSequence("*/")) throw syntaxError(source, offset, "this comment is never closed");
      continue;
    }
    const token = readToken(chars);
    if (!token) throw syntaxError(source, offset, `unexpected character "${chars.peek()}"`);
    yield { ...token, offset };
    if (token.kind === "end") return;
  }
}

function readToken(chars: Peekable<string>): Omit<Token, "offset"> | undefined {
  const first = chars.peek();
  if (first === undefined) return { kind: "end", text: "" };
  if (isDigit(first)) return { kind: "number", text: readNumber(chars) };
  if (isNamePart(first)) return { kind: "name", text: chars.nextWhile(isNamePart).join("") };
  const text = SYMBOLS.find((symbol) => chars.nextIfSequence(symbol));
  return text === undefined ? undefined : { kind: "symbol", text };
}

function readNumber(chars: Peekable<string>): string {
  const whole = chars.nextWhile(isDigit);
  const point = chars.nextIfEach((char) => char === ".", isDigit) ?? [];
  return [...whole, ...point, ...chars.nextWhile(isDigit)].join("");
}
