import assert from "node:assert/strict";
import { mkdtemp, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { collect, count, first, forEach, iter, nth, pipe, stepBy, take } from "stridewise/async";
import { checkAsyncSource } from "stridewise/testing";
import { recordsOf } from "../../examples/recordFile.js";
import { run } from "../../scripts/run.ts";
import { strict } from "../async/timing.js";
import { describe } from "../support/describe.js";

const runExample = (name) => run(process.execPath, ["--import", "tsx", `examples/${name}.ts`]);
const tenOf = (step, prefix = "") => Array.from({ length: 10 }, (_, index) => prefix + index * step).join(" ");

/** Gives `body` a sparse file, and a list of the handles that are read or asked for their size meanwhile. */
async function withFile(bytes, body) {
  const folder = await mkdtemp(join(tmpdir(), "stridewise-"));
  const path = join(folder, "records.bin");
  const file = await open(path, "w");
  const prototype = Object.getPrototypeOf(file);
  const { read, stat } = prototype;
  const uses = [];
  try {
    await file.truncate(bytes);
    for (const [name, method] of Object.entries({ read, stat })) {
      prototype[name] = function (...args) {
        uses.push({ name, handle: this });
        return method.apply(this, args);
      };
    }
    await body({ path, folder, uses });
  } finally {
    Object.assign(prototype, { read, stat });
    await file.close();
    await rm(folder, { recursive: true });
  }
}

describe(
  "the async examples",
  strict((test) => {
    test("samplePages takes ten samples in ten requests", () => {
      const [rows, pages, counted] = runExample("samplePages").split("\n");
      assert.equal(rows, `Sampled rows: ${tenOf(100_000)}`);
      assert.equal(pages, `Pages fetched: ${tenOf(1000)}`);
      assert.ok(Number(/counted 1000000 rows in (\d+) requests/.exec(counted)[1]) <= 30, counted);
    });

    test("seekRecords finds its ten records", () => {
      assert.equal(runExample("seekRecords"), `Read 10 of 1000000 records: ${tenOf(100_000, "#")}\n`);
    });

    test("ten records of a million take ten reads", () =>
      withFile(1e9, async ({ path, uses }) => {
        assert.equal((await pipe(recordsOf(path, 1000), stepBy(100_000), collect)).length, 10);
        assert.equal(uses.filter(({ name }) => name === "read").length, 10);
      }));

    test("the record file obeys the protocol", () =>
      withFile(18, ({ path }) => checkAsyncSource(() => recordsOf(path, 4))));

    test("the record file is closed on every path", () =>
      withFile(18, async ({ path, folder, uses }) => {
        const records = recordsOf(path, 4);
        const paths = {
          "the end": () => collect(records),
          "a short advance": () => count(records),
          "an early exit": () => first(records),
          "the end of take": () => pipe(records, take(2), collect),
          "an exit after a seek": () => pipe(records, nth(2)),
          "a failing callback": () => assert.rejects(pipe(records, forEach(assert.fail))),
          "a failing read": () => assert.rejects(first(recordsOf(path, 0.5)), { code: "ERR_INVALID_ARG_VALUE" }),
          async "return() during a pull"() {
            const handle = iter(records);
            await Promise.all([handle.next(), handle.return()]);
            while (uses[0]?.handle.fd !== -1) await new Promise((resolve) => setTimeout(resolve, 1));
          },
        };
        for (const [name, follow] of Object.entries(paths)) {
          await follow();
          assert.deepEqual([...new Set(uses.splice(0).map(({ handle }) => handle.fd))], [-1], name);
        }
        await assert.rejects(first(recordsOf(join(folder, "missing"), 4)), { code: "ENOENT" });
      }));
  }),
);
