import * as sync from "stridewise";
import { collect, count, first, fromCursorPages, fromPages, fromSlices, iter, nth, pipe } from "stridewise/async";
import { fails, same } from "../../spec/support/portable.js";
import { spy } from "../../spec/support/tracked.js";

const ROWS = [...sync.range(730)];

/** A server that gives at most 100 rows, whatever is asked for. */
const capped = (offset, limit) => ROWS.slice(offset, offset + Math.min(limit, 100));

export const paging = {
  async "fromSlices reads past a server's cap, and fetches where a skip lands"() {
    same(sync.collect(sync.fromSlices({ sliceSize: 500, fetchSlice: capped })), ROWS);
    same(sync.first(sync.rev(sync.fromSlices({ sliceSize: 50, total: 730, fetchSlice: capped }))), 729);
    same(await count(fromSlices({ sliceSize: 500, fetchSlice: async (...slice) => capped(...slice) })), 730);
    const fetchSlice = spy(async (offset, limit) => capped(offset, limit));
    same(
      [await pipe(fromSlices({ sliceSize: 50, total: 730, fetchSlice }), nth(600)), fetchSlice.calls.length],
      [600, 1],
    );
  },

  async "fromPages reports a server that caps its pages"() {
    const fetchPage = async (page) => capped(page * 100, 500);
    await fails(() => collect(fromPages({ pageSize: 500, total: 730, fetchPage })), /fromSlices/);
  },

  async "fromCursorPages gives the last page too"() {
    const fetchPage = async (at = 0) => ({ items: capped(at, 100), next: at < 700 ? at + 100 : null });
    same([await collect(fromCursorPages(fetchPage)), await first(fromCursorPages(fetchPage))], [ROWS, 0]);
  },

  async "a pending fetch is aborted when the pass is closed"() {
    let signal;
    const handle = iter(fromCursorPages((_, given) => new Promise(() => (signal = given))));
    const pending = handle.next();
    await new Promise((resolve) => setTimeout(resolve));
    await handle.return();
    same([signal instanceof AbortSignal, signal.aborted, (await pending).done], [true, true, true]);
  },
};
