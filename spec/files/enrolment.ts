import { readFileSync } from "node:fs";
import { readLines, readRecords } from "stridewise/files";
import { source } from "../laws/enrol.js";
import { fileWith, utf16be } from "./support.js";

/** Writes the files when they are first needed. */
function casesOver(contents, casesOf) {
  let paths;
  return () => (paths ??= contents.map((content) => fileWith(content))).flatMap(casesOf);
}

/** The law suite's table for `stridewise/files`. */
export const table = [
  source("readLines", {
    marks: "A B",
    use: (_, ...args) => readLines(...args),
    args: casesOver(["", "a", "a\r\n\né\nb\nc\n", utf16be("\ufeffa\nb\n\nc")], (path) => [
      [path],
      [path, { reverse: true }],
    ]),
    model(path, { reverse } = {}) {
      const bytes = readFileSync(path);
      const lines = new TextDecoder(bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes).split(/\r?\n/);
      if (lines.at(-1) === "") lines.pop();
      return reverse ? lines.reverse() : lines;
    },
  }),
  source("readRecords", {
    marks: "A S B",
    use: (_, ...args) => readRecords(...args),
    args: casesOver(["", "ab", "abcdefghij"], (path) => [
      [path, 2],
      [path, 2, { offset: 3, partial: "drop" }],
    ]),
    *model(path, size, { offset = 0 } = {}) {
      const bytes = new Uint8Array(readFileSync(path));
      for (let at = offset; at + size <= bytes.length; at += size) yield bytes.slice(at, at + size);
    },
  }),
];
