import { readFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { readJsonLines, readLines, readRecords } from "stridewise/files";
import { source } from "../laws/enrol.js";
import { fileWith, utf16be } from "./support.js";

/** Writes the files when they are first needed. */
function casesOver(contents, casesOf) {
  let paths;
  return () => (paths ??= contents.map((content) => fileWith(content))).flatMap(casesOf);
}

function linesOf(path) {
  const file = readFileSync(path);
  const bytes = file[0] === 0x1f ? gunzipSync(file) : file;
  return new TextDecoder(bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(bytes).split(/\r?\n/);
}

/** The law suite's table for `stridewise/files`. */
export const table = [
  source("readLines", {
    marks: "A B",
    use: (_, ...args) => readLines(...args),
    args: casesOver(["", "a", "a\r\n\né\nb\nc\n", utf16be("\ufeffa\nb\n\nc"), gzipSync("a\nb\nab\nc")], (path) => [
      [path],
      [path, { reverse: true }],
      [path, { containing: "a", partial: "drop" }],
      [path, { start: (line) => (line === "" || line === "a" ? undefined : true), reverse: true }],
    ]),
    model(path, { reverse, containing = "", partial, start = () => true } = {}) {
      const all = linesOf(path);
      if (all.at(-1) === "" || partial === "drop") all.pop();
      const lines = all.filter((line, index) => all.slice(0, index + 1).some(start) && line.includes(containing));
      return reverse ? lines.reverse() : lines;
    },
  }),
  source("readJsonLines", {
    marks: "A B",
    use: (_, ...args) => readJsonLines(...args),
    args: casesOver(["", " \n", '1\n\n"é1"\r\n \t\nnull\n 21\n\n'], (path) => [
      [path],
      [path, { containing: "1", reverse: true }],
    ]),
    model(path, { reverse, containing = "" } = {}) {
      const lines = linesOf(path).filter((line) => line.trim() && line.includes(containing));
      return (reverse ? lines.reverse() : lines).map((line) => JSON.parse(line));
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
