// A JSON parser that accepts what JSON.parse accepts, as deep as the call stack allows.
// Run it with `npx tsx examples/json.ts '{"a": [1, 2e3]}'`.
import { peekable, type TextPeekable } from "stridewise";
import { isMain } from "./isMain.ts";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const ESCAPES = new Map(
  Object.entries({ '"': '"', "\\": "\\", "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" }),
);

/** A run of characters that need no escape: anything but a control character, a quote or a backslash. */
const PLAIN = /[ !#-[\]-\uffff]*/;

const isSpace = (char: string): boolean => " \t\n\r".includes(char);

export function parseJson(text: string): Json {
  const chars = peekable(text);
  const value = readValue(chars);
  return chars.isEmpty() ? value : fail(chars, "the end");
}

/** Reads a value and the space around it. */
function readValue(chars: TextPeekable): Json {
  chars.advanceWhile(isSpace);
  const value = readBareValue(chars);
  chars.advanceWhile(isSpace);
  return value;
}

function readBareValue(chars: TextPeekable): Json {
  if (chars.nextIfEq("[")) return readList(chars, "]", readValue);
  // Unlike assignment, `fromEntries` makes "__proto__" a key like any other.
  if (chars.nextIfEq("{")) return Object.fromEntries(readList(chars, "}", readMember));
  if (chars.nextIfEq('"')) return readString(chars);
  if (chars.nextIfSequence("true")) return true;
  if (chars.nextIfSequence("false")) return false;
  if (chars.nextIfSequence("null")) return null;
  return Number(chars.nextMatch(/-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?/i) ?? fail(chars, "a value"));
}

function readList<T>(chars: TextPeekable, closer: string, readItem: (chars: TextPeekable) => T): T[] {
  const items: T[] = [];
  chars.advanceWhile(isSpace);
  if (chars.nextIfEq(closer)) return items;
  do items.push(readItem(chars));
  while (chars.nextIfEq(","));
  return chars.nextIfEq(closer) ? items : fail(chars, `"," or "${closer}"`);
}

function readMember(chars: TextPeekable): [string, Json] {
  chars.advanceWhile(isSpace);
  const key = chars.nextIfEq('"') ? readString(chars) : fail(chars, "a key");
  chars.advanceWhile(isSpace);
  return chars.nextIfEq(":") ? [key, readValue(chars)] : fail(chars, '":"');
}

/** Reads what follows an opening quote. */
function readString(chars: TextPeekable): string {
  let text = chars.nextMatch(PLAIN)!;
  while (chars.nextIfEq("\\")) text += readEscape(chars) + chars.nextMatch(PLAIN)!;
  return chars.nextIfEq('"') ? text : fail(chars, "a closing quote");
}

function readEscape(chars: TextPeekable): string {
  if (!chars.nextIfEq("u")) return chars.nextIfMap((char) => ESCAPES.get(char)) ?? fail(chars, "an escape");
  return String.fromCharCode(parseInt(chars.nextMatch(/[\da-f]{4}/i) ?? fail(chars, "four hexadecimal digits"), 16));
}

function fail(chars: TextPeekable, wanted: string): never {
  const found = chars.isEmpty() ? "the end" : JSON.stringify(chars.peekChunk(10).join(""));
  const { line, column } = chars.location();
  throw new SyntaxError(`line ${line}, column ${column}: expected ${wanted}, got ${found}`);
}

if (isMain(import.meta.url)) {
  try {
    console.dir(parseJson(process.argv[2] ?? '{"a": [1, 2e3, "\\u00e9"], "b": null}'), { depth: null });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
