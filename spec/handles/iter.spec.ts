import assert from "node:assert/strict";
import { buildSync } from "esbuild";
import { collect, iter, mapPure, NEXT_BACK, peekable, pipe, range, rangeFrom } from "stridewise";
import { describe } from "../support/describe.js";
import { FULL, spy, tracked } from "../support/tracked.js";

const DONE = { value: undefined, done: true };

for (const [name, handleOf] of Object.entries({ iter, peekable })) {
  describe(`${name}, as a handle`, (test) => {
    test("steps from both ends until they meet", () => {
      const handle = handleOf(range(12));
      assert.deepEqual([handle.next().value, handle.nextBack().value], [0, 11]);
      assert.deepEqual([handle.nth(1), handle.nthBack(1)], [2, 9]);
      assert.deepEqual([handle.advanceBy(1), handle.advanceBackBy(2), handle.sizeHint()], [1, 2, [3, 3]]);
      assert.deepEqual([handle.nextChunk(0), handle.nextChunk(9)], [[], [4, 5, 6]]);
      assert.deepEqual([handle.next(), handle.nextBack(), handle.nth(0)], [DONE, DONE, undefined]);
    });

    test("produces only the items that it returns", () => {
      const render = spy();
      const handle = handleOf(pipe(range(1e15), mapPure(render)));
      handle.nth(1e14);
      handle.nthBack(1e14);
      assert.equal(handle.advanceBy(Infinity), 8e14 - 2);
      assert.deepEqual(render.calls, [1e14, 9e14 - 1]);
    });

    test("buffers a source without a back end at the first step from the back", () => {
      const source = tracked(5);
      const handle = handleOf(source);
      assert.deepEqual([NEXT_BACK in handle, handle.advanceBackBy(0), source.taken()], [false, 0, 0]);
      assert.deepEqual([handle.nextBack().value, source.taken(), handle.sizeHint()], [4, 5, [4, 4]]);
      assert.deepEqual(collect(handle), [0, 1, 2, 3]);
    });

    test("takes a bare iterator", () => {
      let count = 0;
      assert.deepEqual(handleOf({ next: () => ({ value: count++, done: false }) }).nextChunk(2), [0, 1]);
    });

    test("is closed by using, once, and not by its methods", () => {
      const source = tracked(9, FULL);
      {
        using handle = handleOf(source);
        handle.nextChunk(2);
        handle.nth(1);
        assert.ok(source.isOpen());
      }
      assert.deepEqual([source.counts.closed, source.misuses], [1, []]);
    });

    test("is done after an error from the source", () => {
      const source = tracked(9, {}, { failAt: 2 });
      const handle = handleOf(source);
      assert.throws(() => handle.nextChunk(5), /source/);
      assert.deepEqual([handle.next(), handle.nextBack(), source.misuses], [DONE, DONE, []]);
    });

    test("refuses a bad count, and stays open", () => {
      const handle = handleOf([7]);
      for (const method of ["nth", "nthBack", "advanceBy", "advanceBackBy", "nextChunk"]) {
        const message = new RegExp(`^${method}: n must be an integer from 0 to`);
        for (const n of [-1, 0.5, NaN]) assert.throws(() => handle[method](n), { name: "RangeError", message });
        assert.throws(() => handle[method]("1"), { name: "TypeError", message });
      }
      assert.deepEqual(handle.nextChunk(2 ** 40), [7]);
    });

    test("refuses to buffer what cannot fit", () => {
      assert.throws(() => handleOf(rangeFrom(0)).nextBack(), /^RangeError: nextBack: source is endless/);
      assert.throws(() => handleOf(range(1e15)).nextChunk(1e14), /^RangeError: nextChunk: source is too long/);
    });

    test("refuses what is no source", () => {
      assert.throws(() => handleOf(5), new TypeError(`${name}: source must be iterable, got 5`));
      assert.throws(() => handleOf((async function* () {})()), /stridewise\/async/);
    });

    test("is closed by a compiled `using` where the platform has no Symbol.dispose", () => {
      const contents = `import { ${name} } from "stridewise"; { using handle = ${name}(source); }`;
      const options = { stdin: { contents, resolveDir: "." }, bundle: true, target: "es2022", write: false };
      const olderSymbol = Object.assign((description) => Symbol(description), {
        for: Symbol.for,
        iterator: Symbol.iterator,
        asyncIterator: Symbol.asyncIterator,
      });
      const source = tracked(3);
      new Function("Symbol", "source", buildSync(options).outputFiles[0].text)(olderSymbol, source);
      assert.equal(source.counts.closed, 1);
    });
  });
}
