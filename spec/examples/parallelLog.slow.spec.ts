import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { countLevels, startPool } from "../../examples/parallelLog.ts";
import { fileWith } from "../files/support.js";
import { describe } from "../support/describe.js";

describe("the parallel count of a log", (test) => {
  test("counts each line once, and reports a line that is no JSON", async () => {
    const text = Array.from({ length: 1000 }, (_, id) => `{"id":${id},"level":"${id % 10 ? "info" : "é"}"}\n`).join("");
    const pool = startPool(2);
    try {
      for (const content of [text, gzipSync(text)])
        assert.deepEqual(Object.fromEntries(await countLevels(fileWith(content), pool)), { é: 100, info: 900 });
      assert.deepEqual(await countLevels(fileWith(""), pool), new Map());
      await assert.rejects(countLevels(fileWith('{"level":"info"}\n{'), pool), /the line at byte 17 .* is not JSON/);
    } finally {
      await pool.destroy();
    }
  });
});
