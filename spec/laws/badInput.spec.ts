import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import { describe } from "../support/describe.js";
import { ARRAY, casesOf, enrolled, stepOf, toolkit } from "./harness.js";

const operations = enrolled("stage", "consumer").filter((entry) => !entry.use);
const refusal = (name, pattern) => ({ name: "TypeError", message: new RegExp(`^${name}: .*${pattern}`) });
const firstCase = (entry) => stepOf(entry, 0, toolkit(ARRAY));

/** Each list of arguments that the table has for an operation, with one that `matches` replaced. */
function* spoiled(matches, replacement) {
  for (const entry of enrolled("source", "stage", "consumer").filter(({ args, use }) => args && !use)) {
    for (const index of casesOf(entry)) {
      const args = entry.args(toolkit(ARRAY))[index];
      for (const position of args.keys()) {
        if (matches(args[position])) yield [entry.name, args.with(position, replacement)];
      }
    }
  }
}

describe("every operation", (test) => {
  test("refuses a source that is not iterable, by its own name", () => {
    for (const entry of operations) {
      for (const source of [null, 5, {}])
        assert.throws(() => firstCase(entry)(source), refusal(entry.name, "iterable"));
    }
  });

  test("points an async iterable to the async entry", () => {
    for (const entry of operations) {
      assert.throws(() => firstCase(entry)((async function* () {})()), refusal(entry.name, "stridewise/async"));
    }
  });

  test("without parameters shows its spelling when it is called", () => {
    for (const { name } of operations.filter((entry) => !entry.args && !entry.opensAtOnce)) {
      assert.throws(() => stridewise[name](), refusal(name, `write ${name}, not ${name}\\(\\)`));
    }
  });

  test("refuses a callback that is no function when it is made", () => {
    for (const [name, args] of spoiled((argument) => typeof argument === "function", 7)) {
      assert.throws(() => stridewise[name](...args), refusal(name, "must be a function, got 7"));
    }
  });

  test("shows its spelling when it gets the source in place of a callback", () => {
    for (const [name, args] of spoiled((argument) => typeof argument === "function", [1, 2])) {
      assert.throws(() => stridewise[name](...args), refusal(name, `write pipe\\(source, ${name}\\(`));
    }
  });
});
