import { peekable } from "stridewise";
import { isDigit } from "../../workloads/helpers.js";
import {
  continuesWord,
  isPlainInString,
  isSpace,
  mayPrecedeEquals,
  startsWord,
  Tally,
  type Kind,
  type Lexers,
} from "../../workloads/lexers.js";

const RULES: [Kind, RegExp][] = [
  ["word", /[A-Za-z_]\w*/],
  ["operator", /[=!<>]=?|[-+*/(),;]/],
  ["number", /\d+/],
  ["string", /"(?:\\.|[^"\\\n])*"/],
  ["newline", /\n/],
];

export default {
  slicing(text) {
    const tokens = new Tally();
    const chars = peekable(text);
    for (;;) {
      chars.advanceWhile(isSpace);
      const start = chars.offset();
      const first = chars.nth(0);
      if (first === undefined) return tokens;
      let kind: Kind = "operator";
      if (startsWord(first)) {
        kind = "word";
        chars.advanceWhile(continuesWord);
      } else if (isDigit(first)) {
        kind = "number";
        chars.advanceWhile(isDigit);
      } else if (first === '"') {
        kind = "string";
        chars.advanceWhile(isPlainInString);
        while (chars.nextIfEq("\\")) {
          chars.next();
          chars.advanceWhile(isPlainInString);
        }
        chars.next();
      } else if (first === "\n") kind = "newline";
      else if (mayPrecedeEquals(first)) chars.nextIfEq("=");
      tokens.push(kind, text.slice(start, chars.offset()));
    }
  },
  matching(text) {
    const tokens = new Tally();
    const chars = peekable(text);
    function takeToken(): boolean {
      for (const [kind, pattern] of RULES) {
        const match = chars.nextMatch(pattern);
        if (match === undefined) continue;
        tokens.push(kind, match);
        return true;
      }
      return false;
    }
    do chars.nextMatch(/[ \t]+/);
    while (takeToken());
    return tokens;
  },
  joining(text) {
    const tokens = new Tally();
    const chars = peekable(text);
    for (;;) {
      chars.advanceWhile(isSpace);
      const first = chars.peek();
      if (first === undefined) return tokens;
      if (startsWord(first)) tokens.push("word", chars.nextWhile(continuesWord).join(""));
      else if (isDigit(first)) tokens.push("number", chars.nextWhile(isDigit).join(""));
      else {
        chars.next();
        if (first === '"') {
          let quoted = first + chars.nextWhile(isPlainInString).join("");
          while (chars.nextIfEq("\\")) quoted += `\\${chars.nth(0)!}${chars.nextWhile(isPlainInString).join("")}`;
          tokens.push("string", quoted + chars.nth(0)!);
        } else if (first === "\n") tokens.push("newline", first);
        else tokens.push("operator", mayPrecedeEquals(first) && chars.nextIfEq("=") ? `${first}=` : first);
      }
    }
  },
} satisfies Lexers;
