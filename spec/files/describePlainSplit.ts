// Compares every way of reading lines with a plain split of the text.
import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { readJsonLines, readLines } from "stridewise/files";
import { isEnd } from "../../lib/core/cursor.js";
import { KernelBlock } from "../../lib/files/kernel/kernel.js";
import { FileLines } from "../../lib/files/lines/fileLines.js";
import { checkReading } from "../../lib/files/lines/readSettings.js";
import { describe } from "../support/describe.js";
import { dice } from "../support/dice.js";
import { anyOptions, anyText, select } from "./anyText.js";
import { fileWith } from "./support.js";

function cut(whole, { below, pick }) {
  const most = pick([1, 3, 50, 5000]);
  const chunks = [];
  for (let at = 0; at < whole.length;) chunks.push(whole.slice(at, (at += below(most + 1))));
  return chunks;
}

/** Makes random calls on a handle until it ends, and compares each with the same operation on an array. */
async function assertSteps(handle, items, { below, pick }, ends) {
  const left = [...items];
  for (let isDone = false; !isDone;) {
    const back = pick(ends) === "back";
    if (below(3) === 0) {
      const n = pick([1, 1, 2, 5, 17]);
      const passed = left.splice(back ? -n : 0, n).length;
      assert.equal(await (back ? handle.advanceBackBy(n) : handle.advanceBy(n)), passed);
      isDone = passed < n;
      continue;
    }
    for (let pulls = pick([1, 2, 9]); pulls > 0 && !isDone; pulls--) {
      isDone = left.length === 0;
      assert.deepEqual((await (back ? handle.nextBack() : handle.next())).value, back ? left.pop() : left.shift());
    }
  }
}

const anyEnds = ({ pick }) => pick([["front"], ["back"], ["front", "back"], ["front", "back"]]);

const NOT_YET = Symbol();

/** A byte source whose reads often return `NOT_YET`. As a stream, it has no size and returns a few bytes at a time. */
function bytesOf(bytes, isStream, { below }) {
  let next = 0;
  return {
    open: () => (isStream ? Infinity : bytes.length),
    read(target, position) {
      if (below(4) === 0) return NOT_YET;
      if (!isStream) return bytes.copy(target, 0, position);
      const count = bytes.copy(target, 0, next, next + 1 + below(target.length));
      next += count;
      return count;
    },
  };
}

function handleOver(scanner) {
  function insist(ask) {
    for (;;) {
      const answer = ask();
      if (answer !== NOT_YET) return answer;
    }
  }
  function pull(back) {
    const item = insist(() => scanner.pull(back));
    return { value: isEnd(item) ? undefined : item };
  }
  function pass(n, back) {
    let passed = 0;
    for (let count; passed < n && (count = insist(() => scanner.pass(n - passed, back))) > 0;) passed += count;
    return passed;
  }
  return {
    next: () => pull(false),
    nextBack: () => pull(true),
    advanceBy: (n) => pass(n, false),
    advanceBackBy: (n) => pass(n, true),
  };
}

/** Checks the `Scanner` that all the readers use, with a random block size, and with or without the kernel. */
async function checkScanner(random, kernelFor) {
  const text = anyText(random);
  const options = anyOptions(text, random);
  const isStream = random.below(3) === 0;
  const skipsBlanks = random.below(4) === 0;
  const reading = {
    ...checkReading("readLines", "the bytes", options, (test) => test),
    skipsBlanks,
    itemsOf: options.offsets ? () => (text, start, end) => ({ text, start, end }) : undefined,
  };
  const blocks = { largest: random.pick([1, 2, 3, 4, 5, 7, 16, 61, 200, 1000]), kernelFor };
  const scanner = new FileLines(bytesOf(text.bytes, isStream, random), reading, blocks);
  const expected = select(text, options, skipsBlanks);
  await assertSteps(handleOver(scanner), expected, random, isStream ? ["front"] : anyEnds(random));
}

async function checkReader(random, read, text, options, expected) {
  const source = read(fileWith(random.below(3) ? text.bytes : gzipSync(text.bytes)), options);
  await assertSteps(sync.iter(source), expected, random, anyEnds(random));
  await assertSteps(async.iter(source), expected, random, ["front"]);
}

/** @param runs The number of texts for the cheapest check. The other checks use fewer. */
export function describePlainSplit(firstSeed, runs) {
  const forEachSeed = (share, check) => async () => {
    for (let seed = firstSeed; seed < firstSeed + runs * share; seed++) {
      await check(dice(seed)).catch((error) => {
        throw new Error(`SEED=${seed}: ${error.message}`, { cause: error });
      });
    }
  };

  describe("lines are a plain split of the text", (test) => {
    test(
      "for any options, block size and steps from both ends, by word arithmetic",
      forEachSeed(1, (random) => checkScanner(random)),
    );

    test(
      "and by the kernel",
      forEachSeed(1 / 4, (random) => checkScanner(random, (size) => new KernelBlock(size))),
    );

    test(
      "from readLines, in either entry, zipped or not",
      forEachSeed(1 / 8, (random) => {
        const text = anyText(random);
        const options = anyOptions(text, random);
        return checkReader(random, readLines, text, options, select(text, options));
      }),
    );

    test(
      "from readJsonLines",
      forEachSeed(1 / 16, (random) => {
        const text = anyText(random, true);
        const options = anyOptions(text, random);
        const byValue = (place) => (typeof place === "function" ? (value) => place(String(value)) : place);
        const values = select(text, options, true).map((line) =>
          options.offsets ? { value: Number(line.text), start: line.start, end: line.end } : Number(line),
        );
        const places = { start: byValue(options.start), end: byValue(options.end) };
        return checkReader(random, readJsonLines, text, { ...options, ...places }, values);
      }),
    );

    test(
      "from splitLines, in either entry, however the bytes or the strings are cut",
      forEachSeed(1 / 4, async (random) => {
        const text = anyText(random);
        const { bytes, decoded, options } = text;
        const lines = select(text, {});
        const chunks = cut(random.pick([bytes, bytes, decoded]), random);
        await assertSteps(sync.iter(sync.splitLines(options)(chunks)), lines, random, ["front"]);
        const promised = chunks.map((chunk) => (random.below(2) ? chunk : Promise.resolve(chunk)));
        await assertSteps(async.iter(async.splitLines(options)(promised)), lines, random, ["front"]);
      }),
    );
  });
}
