import { num, stage } from "../enrol.js";

const PIECES = ["a\nb", "é\r", "\n\nc\n", "", "d\r\ne\nf"];

export default [
  stage("splitLines", {
    args: () => [[], [{ encoding: "utf-8", maxLineBytes: 100 }]],
    // Inputs of odd length are bytes, and the others strings.
    input: (items) =>
      Array.from(items, (item) => PIECES[num(item) % PIECES.length]).map((piece) =>
        items.length % 2 ? new TextEncoder().encode(piece) : piece,
      ),
    *model(chunks) {
      let rest = "";
      for (const chunk of chunks) {
        const lines = (rest + (typeof chunk === "string" ? chunk : new TextDecoder().decode(chunk))).split(/\r*\n/);
        rest = lines.pop();
        yield* lines;
      }
      if (rest) yield rest;
    },
  }),
];
