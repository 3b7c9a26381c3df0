import assert from "node:assert/strict";
import { run } from "../../scripts/run.ts";
import { describe } from "../support/describe.js";

describe("the Game of Life example", (test) => {
  test("shows the same pictures from a thousandth of the snapshots", () => {
    const output = run(process.execPath, ["--import", "tsx", "examples/gameOfLife.ts"]);
    assert.match(output, /^With the protocol: +50 pictures, +50 snapshots, +\d+ ms$/m);
    assert.match(output, /^Without the protocol: +50 pictures, +50000 snapshots, +\d+ ms$/m);
    assert.match(output, /The pictures are the same/);
    assert.match(output, /^Generation 49001\n[. \n]*#/m);
  });
});
