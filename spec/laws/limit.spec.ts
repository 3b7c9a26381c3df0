// The law of the limit hint, for every stage and consumer of both entries.
import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import { describe } from "../support/describe.js";
import { FULL } from "../support/tracked.js";
import { asyncEntry, effectsOf, lib, withAsyncForm } from "./asyncHarness.js";
import { asyncOnly } from "./asyncTable.js";
import { casesOf, enrolled, hasMark, inputOf, stepOf, toolkit } from "./harness.js";

const { ADVANCE_BY, LIMIT_HINT } = stridewise;

const KINDS = [{ protocol: { limit: true } }, { protocol: { ...FULL, limit: true } }];
const INPUTS = [[], [3, 1, 1], Array.from({ length: 12 }, (_, index) => index)];

/** Sequences of calls that a reader makes after sending a limit hint. A number is an advance. */
const SCRIPTS = [["next"], [1], ["next", "next"], [2, "next"], ["next", 3]];
const lengthOf = (script) => script.reduce((sum, call) => sum + (call === "next" ? 1 : call), 0);

const ENTRIES = [
  ["stridewise", stridewise, Symbol.iterator, (kind) => enrolled(kind)],
  [
    "stridewise/async",
    lib,
    Symbol.asyncIterator,
    (kind) => [...withAsyncForm(kind).map(asyncEntry), ...asyncOnly.filter((entry) => entry.kind === kind)],
  ],
];

function* runsOf(entry, library) {
  for (const index of casesOf(entry))
    for (const kind of KINDS)
      for (const items of INPUTS)
        yield function start() {
          const t = toolkit(kind);
          const input = inputOf(entry, items, t);
          return { t, input, result: stepOf(entry, index, t, library)(input) };
        };
}

async function play(iterator, script) {
  const answers = [];
  for (const call of script) answers.push(await (call === "next" ? iterator.next() : iterator[ADVANCE_BY](call)));
  return answers;
}

function assertHintsKept(t) {
  for (const source of t.sources) {
    assert.deepEqual(source.misuses, []);
    for (const limit of source.limits) assert.ok(source.taken() <= limit, `hinted ${limit}, took ${source.taken()}`);
  }
}

for (const [name, library, key, entriesOf] of ENTRIES) {
  describe(`a limit hint in ${name}`, (test) => {
    for (const entry of entriesOf("stage")) {
      test(`${entry.name} ${hasMark(entry, "L") ? "hands on a true one" : "stops it"}, and nothing else changes`, async () => {
        let handedOn = false;
        for (const start of runsOf(entry, library)) {
          for (const script of SCRIPTS) {
            const [hinted, plain] = [start(), start()];
            const [left, right] = [hinted.result[key](), plain.result[key]()];
            left[LIMIT_HINT](lengthOf(script));
            const [answers, expected] = [await play(left, script), await play(right, script)];
            // `cycle` reopens its source, and sends the hint only on the first lap.
            if (!entry.endless) assertHintsKept(hinted.t);
            handedOn ||= hinted.input.limits.length > 0;

            // Now read past the hinted limit.
            answers.push(await play(left, ["next", 2, "next"]), await left.return());
            expected.push(await play(right, ["next", 2, "next"]), await right.return());
            if (entry.anyOrder || entry.readsAhead) continue;
            assert.deepEqual(answers, expected);
            assert.equal(effectsOf(hinted.t), effectsOf(plain.t));
          }
        }
        assert.equal(handedOn, hasMark(entry, "L"));
      });
    }

    test("is sent by the consumers with the mark L, and by no other", async () => {
      for (const entry of entriesOf("consumer")) {
        let isSent = false;
        for (const start of runsOf(entry, library)) {
          const { t, input, result } = start();
          await result;
          assertHintsKept(t);
          isSent ||= input.limits.length > 0;
        }
        assert.equal(isSent, hasMark(entry, "L"), entry.name);
      }
    });
  });
}
