import { existsSync, readFileSync } from "node:fs";
import { filesIn, fromRoot } from "../../scripts/files.ts";

/** A comment that claims a result or an error. */
export const CLAIM = /\/\/\s*(=>|throws\s+\w*(Error|Exception)\b)/;

/** Every piece of code in the docs: `{ path, line, code }`, where `line` is the number of its first line. */
export function allSnippets() {
  const pages = ["README.md", "CONTRIBUTING.md", ...filesIn("docs", /^docs\/[^/]+\.md$/)];
  const read = (paths, find) =>
    paths.flatMap((path) => find(readFileSync(fromRoot(path), "utf8")).map((snippet) => ({ path, ...snippet })));
  return [
    ...read(filesIn("lib", /\.ts$/), examplesIn),
    ...read(
      pages.filter((path) => existsSync(fromRoot(path))),
      blocksIn,
    ),
  ];
}

/** The `@example`s of a source file. Each ends at the next tag or at the end of its comment. */
export function examplesIn(text) {
  return [...text.matchAll(/\* @example\b(.*?)(?=\n\s*\* @|\*\/)/gs)].map((match) => ({
    line: lineAt(text, match.index),
    code: match[1].replace(/^ *\*( ```.*| |$)/gm, ""),
  }));
}

/** The `ts` blocks of a page, and any other block that claims a result. */
export function blocksIn(text) {
  return [...text.matchAll(/^ *(`{3,})(\w*)[^\n]*\n(.*?)^ *\1$/gms)]
    .filter(([, , language, code]) => language === "ts" || CLAIM.test(code))
    .map((match) => ({ line: lineAt(text, match.index) + 1, code: match[3] }));
}

export function lineAt(text, position) {
  return text.slice(0, position).split("\n").length;
}
