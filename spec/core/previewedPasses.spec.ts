import assert from "node:assert/strict";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { paced, soon, strict, ticks } from "../async/timing.js";
import { ENTRIES } from "../support/bothEntries.js";
import { describe } from "../support/describe.js";
import { FULL, tracked } from "../support/tracked.js";

const { REUSABLE, SIZE_HINT } = sync;
const reusable = (source) => Object.assign(source, { [REUSABLE]: true });

/** Calls that preview a source, each with its expected result for the items 1, 2, 3. */
const USES = {
  sizeHint: [(L, source) => L.sizeHint(source), [3, 3]],
  "sizeHint of a pipeline": [(L, source) => L.sizeHint(L.pipe(source, L.skip(1), L.zip(source))), [2, 2]],
  "sizeHint of a sync pipeline": [(L, source) => L.sizeHint(sync.concat([0], source)), [4, 4], "sync"],
  chain: [(L, source) => L.pipe([0], L.chain(source), L.collect), [0, 1, 2, 3]],
  "a chain that never reaches it": [(L, source) => L.pipe([0], L.chain(source), L.take(1), L.collect), [0]],
  "last of a chain": [(L, source) => L.last(L.concat([0], source)), 3],
  "last of flatten": [(L, source) => L.last(L.flatten([[0], source])), 3],
  mergeSorted: [(L, source) => L.collect(L.mergeSorted([[2], source])), [1, 2, 2, 3]],
  partitionPoint: [(L, source) => L.partitionPoint((x) => x < 3)(source), 2],
  cycle: [(L, source) => L.pipe(source, L.cycle, L.nth(1e12)), 2],
  memoize: [(L, source) => L.sizeHint(L.memoize(source)), [3, 3]],
  tee: [(L, source) => L.tee(2)(source)[0].sizeHint(), [3, 3]],
  timeout: [(_, source) => async.pipe(sync.skip(1)(source), async.timeout(1e6), async.count), 2, "sync"],
};

describe(
  "a pass over a REUSABLE source that is opened for its size",
  strict((test) => {
    for (const [name, [use, expected, only]] of Object.entries(USES)) {
      test(`is closed: ${name}`, async () => {
        const cases = ENTRIES.map(([, L]) => [L, (items) => items]);
        if (!only) cases.push([async, (items) => paced(items, soon)]);
        for (const [L, present] of cases) {
          const items = tracked([1, 2, 3], FULL);
          assert.deepEqual(await use(L, reusable(present(items))), expected);
          assert.ok(items.counts.opened > 0);
          assert.deepEqual([items.isOpen(), items.misuses], [false, []]);
        }
      });
    }

    for (const [entry, L] of ENTRIES) {
      test(`is the only one, and nothing else is closed: ${entry}`, async () => {
        const [source, handle, later] = [reusable(tracked(3, FULL)), L.iter([1, 2]), L.iter([3])];
        assert.deepEqual(L.sizeHint(L.pipe(source, L.zip(handle), L.chain(later)))[0], 2);
        assert.deepEqual([source.counts.opened, source.counts.closed], [1, 1]);
        assert.deepEqual(await L.collect(L.concat(handle, later)), [1, 2, 3]);
      });

      test(`is closed if its hint is nonsense: ${entry}`, () => {
        let closed = 0;
        const pass = { next() {}, return: () => closed++, [SIZE_HINT]: () => [2, 1] };
        assert.throws(() => L.sizeHint(reusable({ [Symbol.iterator]: () => pass })), TypeError);
        assert.equal(closed, 1);
      });

      test(`closes no handle beside it if it fails to open: ${entry}`, async () => {
        const broken = reusable({ [Symbol.iterator]: () => assert.fail("broken") });
        const [before, behind] = [L.iter([1]), L.iter([2])];
        assert.throws(() => L.sizeHint(L.zip(broken, behind)(before)), /broken/);
        assert.deepEqual(await L.collect(L.concat(before, behind)), [1, 2]);
      });
    }

    test("throws a sync failure to close, and ignores an async one", async () => {
      const failing = () => tracked(3, FULL, { failClose: true });
      assert.throws(() => sync.sizeHint(reusable(failing())), /source/);
      const source = reusable(paced(failing()));
      assert.deepEqual(async.sizeHint(source), [3, 3]);
      await ticks();
      assert.equal(source.counts.closed, 1);
    });
  }),
);
