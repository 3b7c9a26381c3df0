import { source } from "../enrol.js";

const ITEMS = [undefined, 1, null, NaN, 4, 5, 6];
const PAGES = [[0, 1], [2, 3], [4]];
const LINKED = [[0, 1], [], [2]];

/** Arguments for `fromSlices` over the first `total` items, from a server that returns at most `cap` at a time. */
function slices(t, total, sliceSize, cap = sliceSize) {
  const fetch = t.pure((offset, limit) => ITEMS.slice(offset, offset + Math.min(limit, cap)));
  // Drop the signal argument, which only the async form passes.
  return [{ sliceSize, total, fetchSlice: (offset, limit) => fetch(offset, limit) }];
}

export default [
  source("fromSlices", {
    marks: "A S B",
    note: "S once a total is known, B with the `total` option",
    // An advance fetches the slice where it lands, or the last slice. If the server caps that, it may fetch one more.
    provesCount: 2,
    args: (t) => [slices(t, 0, 2), slices(t, 3, 1), slices(t, 4, 2), slices(t, 5, 9), slices(t, 7, 4, 2)],
    *model({ sliceSize, total, fetchSlice }) {
      for (let offset = 0, items; offset < total; offset += items.length)
        yield* (items = fetchSlice(offset, Math.min(sliceSize, total - offset)));
    },
  }),
];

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
