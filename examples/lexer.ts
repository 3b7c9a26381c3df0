// The lexer of parser.ts: it turns characters into tokens, lazily.
import { peekable, type TextPeekable } from "stridewise";

export interface Token {
  readonly kind: "number" | "name" | "symbol" | "end";
  readonly text: string;
  /** Its index in the source. */
  readonly offset: number;
}

const isNamePart = (char: string): boolean => /[\p{L}\p{M}\d_]/u.test(char);

export function syntaxError(source: string, offset: number, message: string): SyntaxError {
  const { line, column } = peekable(source).location(offset);
  return new SyntaxError(`line ${line}, column ${column}: ${message}`);
}

/** Yields the tokens of `source`. The last is of the kind "end". */
export function* tokenize(source: string): Generator<Token> {
  const chars = peekable(source);
  for (let kind; kind !== "end";) {
    while (chars.nextMatch(/\s+|\/\*.*?\*\//s));
    const offset = chars.offset();
    if (chars.nextIfSequence("/*")) throw syntaxError(source, offset, "this comment is never closed");
    kind = passToken(chars);
    if (!kind) throw syntaxError(source, offset, `unexpected character "${chars.peek()}"`);
    yield { kind, text: source.slice(offset, chars.offset()), offset };
  }
}

function passToken(chars: TextPeekable): Token["kind"] | undefined {
  if (chars.isEmpty()) return "end";
  if (chars.nextMatch(/\d+(\.\d+)?/)) return "number";
  if (chars.advanceWhile(isNamePart) > 0) return "name";
  // Longer symbols come first, so that `->` is not read as `-` and `>`.
  return chars.nextMatch(/[-=]>|[=!<>]=|\*\*|[-+*/<>=(),;]/) ? "symbol" : undefined;
}
