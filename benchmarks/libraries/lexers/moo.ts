import moo from "moo";
import { OPERATORS, Tally, type Kind, type Lexers } from "../../workloads/lexers.js";

const lexer = moo.compile({
  space: /[ \t]+/,
  word: /[A-Za-z_]\w*/,
  number: /\d+/,
  string: /"(?:\\.|[^"\\\n])*"/,
  operator: OPERATORS,
  newline: { match: "\n", lineBreaks: true },
});

export default {
  moo(text) {
    const tokens = new Tally();
    lexer.reset(text);
    for (let token = lexer.next(); token; token = lexer.next()) {
      if (token.type !== "space") tokens.push(token.type as Kind, token.text);
    }
    return tokens;
  },
} satisfies Lexers;
