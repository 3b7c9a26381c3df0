import { source } from "../enrol.js";

const PAGES = [[0, 1], [2, 3], [4]];
const LINKED = [[0, 1], [], [2]];

export default [];

export const asyncOnly = [
  source("fromPages", {
    marks: "A",
    args: (t) =>
      [undefined, 5].map((total) => [{ pageSize: 2, total, fetchPage: t.pure((page) => PAGES[page] ?? []) }]),
    model: () => PAGES.flat(),
  }),
  source("fromCursorPages", {
    args: (t) => [[t.spy((at = 0) => ({ items: LINKED[at], next: at + 1 in LINKED ? at + 1 : null }))]],
    model: () => LINKED.flat(),
  }),
];
