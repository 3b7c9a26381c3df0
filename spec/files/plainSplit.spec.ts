// Holds every way of reading lines to a plain split of the decoded text. SEED and RUNS vary it.
import assert from "node:assert/strict";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { readLines } from "stridewise/files";
import { Scanning } from "../../lib/stages/grouping/scanning.js";
import { checkLineOptions } from "../../lib/common/lines/options.js";
import { TwoEndedLines } from "../../lib/common/lines/twoEndedLines.js";
import { fromCursor } from "../../lib/core/pipeline.js";
import { isBackEnd } from "../../lib/core/traits.js";
import { describe } from "../support/describe.js";
import { dice } from "../support/dice.js";
import { fileWith, latin1, utf16be, utf16le } from "./support.js";

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 250);

const hex = (...texts) => texts.map((text) => Buffer.from(text, "hex"));
/** In UTF-16 some of these have the byte of an LF or a CR, and two in a row have a whole LF between them. */
const CHARACTERS = ["é", "😀", "\ufeff", "\u2028", "\u0a0a", "\u0a00", "\u0100", "\u010a", "\u0d0a", "\u800a", "\v"];

/** Each has a way to write ASCII, some further characters, and some bytes that are none. */
const ENCODINGS = [
  { label: "utf-8", mark: "efbbbf", write: Buffer.from, broken: hex("ff", "e282", "8a", "f09f98") },
  { label: "utf-16le", mark: "fffe", write: utf16le, broken: hex("00d8", "00dc") },
  { label: "utf-16be", mark: "feff", write: utf16be, broken: hex("d800", "dc00") },
  { label: "windows-1252", write: latin1, others: hex("80", "8a", "e9"), broken: [] },
  { label: "shift_jis", write: latin1, others: hex("955c", "8abf", "b1"), broken: hex("95") },
  { label: "gbk", write: latin1, others: hex("d6d0", "8140"), broken: hex("d6") },
  { label: "gb18030", write: latin1, others: hex("d6d0", "81308130"), broken: hex("d6", "8130") },
];

function anyText({ below, pick, some }) {
  const { label, mark, write, others = CHARACTERS.map((one) => write(one)), broken } = pick(ENCODINGS);
  const isMarked = mark && below(2);
  const isBroken = below(3) === 0;
  const ends = pick([["\n"], ["\r\n"], ["\r"], ["\n", "\r\n", "\r", "\r\r\n"]]);
  const pieces = [
    ...[...ends, ...ends, "a", "b c", "x".repeat(pick([4, 30, 700]))].map((text) => write(text)),
    pick(others),
    pick(others),
    ...(isBroken ? broken : []),
  ];
  const body = some(pick([3, 20, 200]), () => pick(pieces));
  if (isBroken && below(4) === 0) body.push(latin1("\n"));
  // Without a mark, a U+FEFF at the start would be one.
  while (!isMarked && body[0]?.equals(write("\ufeff"))) body.shift();
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  const text = decoder.decode(Buffer.concat(body), { stream: true }) + decoder.decode();
  const encoding = isMarked || label === "utf-8" ? undefined : label;
  return {
    bytes: Buffer.concat([...hex(isMarked ? mark : ""), ...body]),
    text: isMarked ? `\ufeff${text}` : text,
    options: { encoding, invalid: isBroken ? "replace" : "throw" },
    lines: plainSplit(text),
  };
}

function plainSplit(text) {
  const lines = text.split(text.includes("\n") ? /\r*\n/ : "\r");
  return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
}

function cut(whole, { below, pick }) {
  const most = pick([1, 3, 50, 5000]);
  const chunks = [];
  for (let at = 0; at < whole.length;) chunks.push(whole.slice(at, (at += below(most + 1))));
  return chunks;
}

/** Takes random steps to the end, and holds each to the same step on an array. */
async function assertSteps(handle, lines, { below, pick }, ends) {
  const left = [...lines];
  for (let isDone = false; !isDone;) {
    const back = pick(ends) === "back";
    if (below(3) === 0) {
      const n = pick([1, 1, 2, 5, 17]);
      const passed = left.splice(back ? -n : 0, n).length;
      assert.equal(await (back ? handle.advanceBackBy(n) : handle.advanceBy(n)), passed);
      isDone = passed < n;
      continue;
    }
    for (let pulls = pick([1, 2, 9]); pulls > 0; pulls--) {
      isDone = left.length === 0;
      assert.equal((await (back ? handle.nextBack() : handle.next())).value, back ? left.pop() : left.shift());
    }
  }
}

function forEachText(runs, check) {
  return async () => {
    for (let seed = SEED; seed < SEED + runs; seed++) {
      const random = dice(seed);
      await check(anyText(random), random).catch((error) => {
        throw new Error(`SEED=${seed}: ${error.message}`, { cause: error });
      });
    }
  };
}

const anyEnds = ({ pick }) => pick([["front"], ["back"], ["front", "back"], ["front", "back"]]);

/** What `readLines` is made of, with blocks of any size. */
function linesByBlocks(bytes, options, block) {
  const input = { open: () => bytes.length, read: (target, position) => bytes.copy(target, 0, position) };
  const lines = new TwoEndedLines(input, checkLineOptions("readLines", "the bytes", options), block);
  return fromCursor("readLines", () => Object.assign(new Scanning(lines, { close() {} }), { has: isBackEnd }));
}

describe("lines are a plain split of the decoded text", (test) => {
  test(
    "for any block size, and any steps from both ends",
    forEachText(4 * RUNS, async ({ bytes, options, lines }, random) => {
      const source = linesByBlocks(bytes, options, random.pick([1, 2, 3, 4, 5, 7, 16, 61, 1000]));
      await assertSteps(sync.iter(source), lines, random, anyEnds(random));
    }),
  );

  test(
    "from readLines, in either entry and either order",
    forEachText(RUNS / 2, async ({ bytes, options, lines }, random) => {
      const reverse = random.pick([false, true]);
      const source = readLines(fileWith(bytes), { ...options, reverse });
      const expected = reverse ? lines.toReversed() : lines;
      await assertSteps(sync.iter(source), expected, random, anyEnds(random));
      await assertSteps(async.iter(source), expected, random, ["front"]);
    }),
  );

  test(
    "from splitLines, in either entry, however the bytes or the strings are cut",
    forEachText(RUNS, async ({ bytes, text, options, lines }, random) => {
      const chunks = cut(random.pick([bytes, bytes, text]), random);
      await assertSteps(sync.iter(sync.splitLines(options)(chunks)), lines, random, ["front"]);
      const promised = chunks.map((chunk) => (random.below(2) ? chunk : Promise.resolve(chunk)));
      await assertSteps(async.iter(async.splitLines(options)(promised)), lines, random, ["front"]);
    }),
  );
});
