import assert from "node:assert/strict";
import { byRef, collect, filter, first, iter, map, merger, nthBack, peekable, pipe, rev, rfind } from "stridewise";
import { rposition, stop, take, tee, tryRfold } from "stridewise";
import { describe } from "../../support/describe.js";
import { tracked } from "../../support/tracked.js";

describe("byRef over a handle without a back end", (test) => {
  const isFour = (x) => x === 4;
  const readers = {
    nthBack: [nthBack(1), 4],
    rfind: [rfind(isFour), 4],
    rposition: [rposition(isFour), 3],
    tryRfold: [tryRfold(0, (total, x) => (isFour(x) ? stop(total) : total + x)), stop(5)],
    "rev, take": [(items) => pipe(items, rev, take(2), collect), [5, 4]],
    "map, filter, rev": [(items) => pipe(items, map(Number), filter(isFour), rev, first), 4],
  };
  const handles = { iter, peekable, merger: (source) => merger([source]), tee: (source) => tee(1)(source)[0] };

  for (const [name, [read, expected]] of Object.entries(readers)) {
    test(`leaves in it what ${name} did not take`, () => {
      for (const open of Object.values(handles)) {
        const items = open(tracked([1, 2, 3, 4, 5]));
        assert.deepEqual([pipe(items, byRef, read), collect(items)], [expected, [1, 2, 3]]);
      }
    });
  }

  test("reads no further than a take", () => {
    const source = tracked(Infinity);
    assert.deepEqual([pipe(iter(source), byRef, take(2), rev, collect), source.counts.produced], [[1, 0], 2]);
  });
});
