// A JSON parser that accepts what JSON.parse accepts, as deep as the call stack allows.
// Run it with `npx tsx examples/json.ts '{"a": [1, 2e3]}'`.
import { peekable, type Peekable } from "stridewise";
import { isMain } from "./isMain.ts";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

type Chars = Peekable<string>;

const ESCAPES = new Map(
  Object.entries({ '"': '"', "\\": "\\", "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" }),
);

const isSpace = (char: string): boolean => " \t\n\r".includes(char);
const isDigit = (char: string): boolean => char >= "0" && char <= "9";
const isHex = (char: string): boolean => /[\da-f]/i.test(char);
const isPlain = (char: string): boolean => char >= " " && char !== '"' && char !== "\\";

export function parseJson(text: string): Json {
  const chars = peekable(text);
  const value = readValue(chars);
  return chars.isEmpty() ? value : fail(chars, "the end");
}

/** Reads a value and the space around it. */
function readValue(chars: Chars): Json {
  chars.nextWhile(isSpace);
  const value = readBareValue(chars);
  chars.nextWhile(isSpace);
  return value;
}

function readBareValue(chars: Chars): Json {
  if (chars.nextIfEq("[")) return readList(chars, "]", readValue);
  // Unlike assignment, `fromEntries` makes "__proto__" a key like any other.
  if (chars.nextIfEq("{")) return Object.fromEntries(readList(chars, "}", readMember));
  if (chars.nextIfEq('"')) return readString(chars);
  if (chars.nextIfSequence("true")) return true;
  if (chars.nextIfSequence("false")) return false;
  if (chars.nextIfSequence("null")) return null;
  return readNumber(chars);
}

function readList<T>(chars: Chars, closer: string, readItem: (chars: Chars) => T): T[] {
  const items: T[] = [];
  chars.nextWhile(isSpace);
  if (chars.nextIfEq(closer)) return items;
  do items.push(readItem(chars));
  while (chars.nextIfEq(","));
  return chars.nextIfEq(closer) ? items : fail(chars, `"," or "${closer}"`);
}

function readMember(chars: Chars): [string, Json] {
  chars.nextWhile(isSpace);
  const key = chars.nextIfEq('"') ? readString(chars) : fail(chars, "a key");
  chars.nextWhile(isSpace);
  return chars.nextIfEq(":") ? [key, readValue(chars)] : fail(chars, '":"');
}

/** Reads what follows an opening quote. */
function readString(chars: Chars): string {
  let text = chars.nextWhile(isPlain).join("");
  while (chars.nextIfEq("\\")) text += readEscape(chars) + chars.nextWhile(isPlain).join("");
  return chars.nextIfEq('"') ? text : fail(chars, "a closing quote");
}

function readEscape(chars: Chars): string {
  if (!chars.nextIfEq("u")) return chars.nextIfMap((char) => ESCAPES.get(char)) ?? fail(chars, "an escape");
  const digits = chars.nextIfEach(isHex, isHex, isHex, isHex) ?? fail(chars, "four hexadecimal digits");
  return String.fromCharCode(parseInt(digits.join(""), 16));
}

function readNumber(chars: Chars): number {
  let text = chars.nextIfEq("-") ?? "";
  text += chars.nextIfEq("0") ?? readDigits(chars, text ? "a digit" : "a value");
  if (chars.nextIfEq(".")) text += `.${readDigits(chars)}`;
  if (chars.nextIf((char) => "eE".includes(char))) {
    text += `e${chars.nextIf((char) => "+-".includes(char)) ?? ""}${readDigits(chars)}`;
  }
  return Number(text);
}

function readDigits(chars: Chars, wanted = "a digit"): string {
  return chars.nextWhile(isDigit).join("") || fail(chars, wanted);
}

function fail(chars: Chars, wanted: string): never {
  const found = chars.isEmpty() ? "the end" : JSON.stringify(chars.peekChunk(10).join(""));
  throw new SyntaxError(`expected ${wanted}, got ${found}`);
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
