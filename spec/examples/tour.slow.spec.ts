import assert from "node:assert/strict";
import { run } from "../../scripts/run.ts";
import { fileWith, latin1 } from "../files/support.js";
import { describe } from "../support/describe.js";

const tour = (...args) => run(process.execPath, ["--import", "tsx", "examples/tour.ts", ...args]);
const resultsIn = (output) => Array.from(output.matchAll(/│ (.*)/g), ([, result]) => result);

describe("the tour", (test) => {
  test("counts, samples and tails a log of its own, with times", () => {
    const output = tour();
    const [total, ...lines] = resultsIn(output);
    assert.equal(total, "1,000,000 lines");
    assert.deepEqual(
      lines.map((line) => JSON.parse(line).id),
      [0, 200_000, 400_000, 600_000, 800_000, 999_997, 999_998, 999_999],
    );
    assert.equal(output.match(/[\d.]+ ms, where readline takes [\d.]+ ms/g).length, 3);
  });

  test("reads the user's file, in its encoding", () => {
    const path = fileWith(latin1("caf\xe9\r\n"));
    assert.deepEqual(resultsIn(tour(path, "windows-1252")), ["1 line", "café", "café"]);
    assert.throws(() => tour(path), /is not valid utf-8.*\n.*npm start -- FILE ENCODING/);
  });

  test("says what is wrong with a path", () => {
    assert.throws(() => tour("missing.log"), /failed:\nENOENT.*missing\.log/);
    assert.throws(() => tour("examples"), /examples is no regular file/);
  });
});
