import assert from "node:assert/strict";
import { inspect } from "node:util";
import * as sync from "stridewise";
import { collect, fromCursorPages } from "stridewise/async";
import { checkSource, checkStage } from "stridewise/testing";
import { evaluate, rewrite } from "../plugin/rewriting.js";
import { ENTRIES, fails } from "../support/bothEntries.js";
import { describe } from "../support/describe.js";

const LONG = "x".repeat(5e6);
const START = "x".repeat(48);

/** Asserts that `read` fails with a message that matches `pattern`, and fits in a few lines. */
const failsBriefly = (read, pattern, most = 400) =>
  fails(read, ({ message }) => {
    assert.ok(message.length < most, `${message.length} characters: ${message.slice(0, 80)}`);
    assert.match(message, pattern);
    return true;
  });

describe("a message about a long value", (test) => {
  test("shows its first few dozen characters", () => {
    for (const [value, shown] of [
      [START, `"${START}"`],
      [LONG, `"${START}…"`],
      [10n ** 5000n, `1${"0".repeat(47)}…n`],
      [Symbol(LONG), `Symbol(${"x".repeat(41)}…`],
      [{ [Symbol.toStringTag]: LONG }, `[object ${"x".repeat(40)}…`],
      ["😀".repeat(99), `"${"😀".repeat(24)}…"`],
      [`a${"😀".repeat(99)}`, `"a${"😀".repeat(23)}…"`],
    ])
      assert.throws(() => sync.mean([value]), { message: `mean: items must be numbers, got ${shown}` });
  });

  test("is short wherever it shows an item, a key or an argument", async () => {
    const cube = (text) => Array(9).fill(Array(9).fill(Array(9).fill(text)));
    const itself = (item) => item;
    for (const [, lib] of ENTRIES) {
      for (const read of [
        () => lib.collect(lib.flatten([LONG])),
        () => lib.min([LONG, 1]),
        () => lib.min([cube(LONG), 1]),
        () => lib.min([lib.descending(LONG), lib.collated(LONG, new Intl.Collator())]),
        () => lib.collect(lib.joinSorted([], itself, itself)([`${LONG}b`, `${LONG}a`])),
        () => lib.collect(lib.joinSorted([], itself, itself)([cube(`${LONG}b`), cube(`${LONG}a`)])),
        () => lib.joinSorted([], itself, itself, { [LONG]: true }),
        () => lib.sortedBy(LONG),
        () => lib.foldBy(itself, LONG, itself),
      ])
        await failsBriefly(read, /x…/);
      for (const names of [[LONG], Array(1000).fill("name")])
        await failsBriefly(() => lib.sortedBy(names), /key must be a function/);
    }
    await failsBriefly(() => collect(fromCursorPages(() => ({ items: [], [`next${LONG}`]: 1 }))), /page\.nextx+…/);
    const tagged = Object.assign([], { [Symbol.toStringTag]: LONG });
    assert.ok(inspect(sync.map(itself)(tagged)).includes(`${START}… → map`));
  });

  test("is short in a loop of the plugin", async () => {
    const { code, outcomes } = rewrite(`import { sum } from "stridewise"; export default (items) => sum(items);`);
    assert.deepEqual(outcomes, ["fused"]);
    await failsBriefly(() => evaluate(code).default([LONG]), /^sum: .* got "x+…"$/);
  });

  test("is short in the report of a check", async () => {
    const throwing = () => {
      throw new Error(LONG);
    };
    const source = (advance) => () => ({
      [Symbol.iterator]: () => Object.assign([1, 2].values(), { [Symbol.advanceBy]: advance }),
    });
    for (const answer of [LONG, Array(1000).fill(0), new Uint8Array(1000), { [LONG]: 0 }])
      await failsBriefly(() => checkSource(source(() => answer)), /gave .*…/);
    await failsBriefly(() => checkSource(source(throwing)), /threw Error: x+…/);
    await failsBriefly(() => checkStage(sync.map(throwing), [1]), /threw Error: x+…/);
  });
});
