import { flatMap, peekable, pipe } from "stridewise/async";
import { isDigit } from "../../workloads/helpers.js";
import {
  chunksOf,
  continuesWord,
  isPlainInString,
  isSpace,
  mayPrecedeEquals,
  startsWord,
  Tally,
  type Lexers,
} from "../../workloads/lexers.js";

export default {
  async streaming(text) {
    const tokens = new Tally();
    const chars = peekable(
      pipe(
        chunksOf(text),
        flatMap((chunk) => [...chunk]),
      ),
    );
    const run = async (accepts: (char: string) => boolean): Promise<string> =>
      (await chars.nextWhile(accepts)).join("");
    for (;;) {
      await chars.advanceWhile(isSpace);
      const first = await chars.peek();
      if (first === undefined) return tokens;
      if (startsWord(first)) tokens.push("word", await run(continuesWord));
      else if (isDigit(first)) tokens.push("number", await run(isDigit));
      else {
        await chars.next();
        if (first === '"') {
          let quoted = first + (await run(isPlainInString));
          while (await chars.nextIfEq("\\")) quoted += `\\${(await chars.nth(0))!}${await run(isPlainInString)}`;
          tokens.push("string", quoted + (await chars.nth(0))!);
        } else if (first === "\n") tokens.push("newline", first);
        else tokens.push("operator", mayPrecedeEquals(first) && (await chars.nextIfEq("=")) ? `${first}=` : first);
      }
    }
  },
} satisfies Lexers;
