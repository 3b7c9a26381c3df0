import assert from "node:assert/strict";
import { run } from "../../scripts/run.ts";
import { describe } from "../support/describe.js";

const runExample = (name) => run(process.execPath, ["--import", "tsx", `examples/${name}.ts`]);
const tenOf = (step, prefix = "") => Array.from({ length: 10 }, (_, index) => prefix + index * step).join(" ");

describe("the async examples", (test) => {
  test("samplePages takes ten samples in ten requests", () => {
    const [rows, pages, counted] = runExample("samplePages").split("\n");
    assert.equal(rows, `Sampled rows: ${tenOf(100_000)}`);
    assert.equal(pages, `Pages fetched: ${tenOf(1000)}`);
    assert.ok(Number(/counted 1000000 rows in (\d+) requests/.exec(counted)[1]) <= 30, counted);
  });

  test("seekRecords finds its ten records", () => {
    assert.equal(runExample("seekRecords"), `Read 10 of 1000000 records: ${tenOf(100_000, "#")}\n`);
  });
});
