import assert from "node:assert/strict";
import { run } from "../../scripts/run.ts";
import { fileWith, latin1 } from "../files/support.js";
import { describe } from "../support/describe.js";

const tour = (...args) => run(process.execPath, ["--import", "tsx", "examples/tour.ts", ...args]);
const resultsIn = (output) => Array.from(output.matchAll(/│ (.*)/g), ([, result]) => result);

describe("the tour", (test) => {
  test("counts, samples, tails, searches and bisects a log of its own, with times", () => {
    const output = tour();
    assert.deepEqual(
      resultsIn(output).map((result) => Number(/ id=(\d+)/.exec(result)?.[1] ?? NaN) || result.split(" INFO")[0]),
      [
        ...["1,000,000 lines", "00:00:00.000", 200_000, 400_000, 600_000, 800_000, 999_997, 999_998, 999_999],
        ...["1 line", 654_321, "2,250 lines", 631_500, 631_501, 631_502],
      ],
    );
    assert.equal(output.match(/[\d.]+ ms, where readline takes [\d.]+ ms/g).length, 5);
  });

  test("searches the user's file, and cuts a window from it", () => {
    const path = fileWith("09:00 a\n09:10 b\n  at c\n09:20 b\n");
    const results = resultsIn(tour(path, "--find", "c", "--from", "09:05", "--to", "09:15"));
    assert.deepEqual(results.slice(-5), ["1 line", "  at c", "2 lines", "09:10 b", "  at c"]);
  });

  test("reads the user's file, in its encoding", () => {
    const path = fileWith(latin1("caf\xe9\r\n"));
    assert.deepEqual(resultsIn(tour(path, "windows-1252")), ["1 line", "café", "café"]);
    assert.throws(() => tour(path), /is not valid utf-8.*\n.*npm start -- FILE \[ENCODING\]/);
  });

  test("says what is wrong with a path", () => {
    assert.throws(() => tour("missing.log"), /failed:\nENOENT.*missing\.log/);
    assert.throws(() => tour("examples"), /examples is no regular file/);
  });
});
