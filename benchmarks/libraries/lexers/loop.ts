import { isDigit } from "../../workloads/helpers.js";
import {
  continuesWord,
  isSpace,
  mayPrecedeEquals,
  startsWord,
  Tally,
  type Kind,
  type Lexers,
} from "../../workloads/lexers.js";

const TOKEN = /[ \t]+|([A-Za-z_]\w*)|(\d+)|("(?:\\.|[^"\\\n])*")|([=!<>]=?|[-+*/(),;])|(\n)/y;

export default {
  sticky(text) {
    const tokens = new Tally();
    TOKEN.lastIndex = 0;
    for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
      if (match[1]) tokens.push("word", match[1]);
      else if (match[2]) tokens.push("number", match[2]);
      else if (match[3]) tokens.push("string", match[3]);
      else if (match[4]) tokens.push("operator", match[4]);
      else if (match[5]) tokens.push("newline", match[5]);
    }
    return tokens;
  },
  indexLoop(text) {
    const tokens = new Tally();
    for (let at = 0; at < text.length;) {
      const start = at;
      const first = text[at++]!;
      if (isSpace(first)) continue;
      let kind: Kind = "operator";
      if (startsWord(first)) {
        kind = "word";
        while (at < text.length && continuesWord(text[at]!)) at++;
      } else if (isDigit(first)) {
        kind = "number";
        while (at < text.length && isDigit(text[at]!)) at++;
      } else if (first === '"') {
        kind = "string";
        while (at < text.length && text[at] !== '"') at += text[at] === "\\" ? 2 : 1;
        at++;
      } else if (first === "\n") kind = "newline";
      else if (mayPrecedeEquals(first) && text[at] === "=") at++;
      tokens.push(kind, text.slice(start, at));
    }
    return tokens;
  },
} satisfies Lexers;
