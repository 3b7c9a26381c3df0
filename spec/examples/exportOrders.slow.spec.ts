import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { exportOrders, LIMITS } from "../../examples/exportOrders.js";
import { openShop } from "../../examples/flakyShop.js";
import { ROOT } from "../../scripts/files.ts";
import { strict } from "../async/timing.js";
import { describe } from "../support/describe.js";

const rowsUpTo = (length) =>
  Array.from({ length }, (_, id) => ({ id, customerId: 1000 + id, customer: `customer ${1000 + id}` }));

/** Runs the job against a new shop server, and returns what it wrote and how it ended. */
async function runJob({ limits, intercept }) {
  const shop = await openShop(60, intercept);
  const batches = [];
  const write = async (rows) => batches.push(rows);
  const stop = new AbortController();
  try {
    const error = await exportOrders(shop.url, write, stop.signal, { ...LIMITS, ...limits }).catch((error) => error);
    return { error, batches, rows: batches.flat(), stats: shop.stats };
  } finally {
    await shop.close();
  }
}

/** Never answers the lookup for order 7. `dropped` resolves when the client abandons that request. */
function hangingAtSeven() {
  const hang = {};
  hang.dropped = new Promise((resolve) => {
    hang.intercept = (path, response) => path === "/customers/1007" && !!response.on("close", resolve);
  });
  return hang;
}

describe(
  "examples/exportOrders",
  strict((test) => {
    test("writes every order once and in order, within the limits, though requests fail", async () => {
      const start = performance.now();
      const { error, batches, rows, stats } = await runJob({ limits: { lookups: 10, batchSize: 25, batchMs: 1e5 } });
      assert.equal(error, undefined);
      assert.deepEqual(rows, rowsUpTo(60));
      assert.deepEqual(
        batches.map(({ length }) => length),
        [25, 25, 10],
      );
      assert.ok(stats.failures >= 2, "the server did not fail in both ways");
      assert.equal(stats.requests, 3 + 60 + stats.failures);
      assert.ok(stats.mostAtOnce <= LIMITS.atOnce);
      assert.ok(performance.now() - start >= 5 * LIMITS.perMs);
    });

    test("writes a short batch when the time is up, and on an abort drops the request that is pending", async () => {
      const { intercept, dropped } = hangingAtSeven();
      const stop = new AbortController();
      const shop = await openShop(60, intercept);
      const rows = [];
      const write = async (batch) => rows.push(...batch) === 7 && stop.abort("enough");
      try {
        await assert.rejects(exportOrders(shop.url, write, stop.signal), (reason) => reason === "enough");
        await dropped;
        assert.deepEqual(rows, rowsUpTo(7));
      } finally {
        await shop.close();
      }
    });

    test("writes what it holds before it reports a stall", async () => {
      const { intercept } = hangingAtSeven();
      const { error, batches } = await runJob({ intercept, limits: { stallMs: 1000, batchMs: 1e5 } });
      assert.equal(error.name, "TimeoutError");
      assert.deepEqual(batches, [rowsUpTo(7)]);
    });

    test("gives up on a request that is refused, or that fails every time", async () => {
      for (const [status, attempts] of [
        [404, 1],
        [500, 4],
      ]) {
        let seen = 0;
        const intercept = (path, response) =>
          path === "/customers/1030" && !!(++seen, response.writeHead(status).end());
        const { error, rows } = await runJob({ intercept });
        assert.match(error.message, RegExp(`/customers/1030: HTTP ${status}`));
        assert.equal(seen, attempts);
        assert.ok(rows.length > 0 && rows.length <= 30);
        assert.deepEqual(rows, rowsUpTo(rows.length));
      }
    });

    test("as a program, ends by itself on SIGINT and leaves whole rows", async () => {
      const folder = await mkdtemp(join(tmpdir(), "stridewise-"));
      const path = join(folder, "orders.jsonl");
      const child = spawn(process.execPath, ["--import", "tsx", "examples/exportOrders.ts", path], { cwd: ROOT });
      try {
        let output = "";
        for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
        child.stdout.once("data", () => child.kill("SIGINT"));
        assert.deepEqual(await once(child, "close"), [1, null]);
        const written = Number(/^Stopped by SIGINT: (\d+) orders/m.exec(output)?.[1]);
        assert.ok(written > 0 && written < 500, output);
        assert.deepEqual((await readFile(path, "utf8")).trimEnd().split("\n").map(JSON.parse), rowsUpTo(written));
      } finally {
        child.kill();
        await rm(folder, { recursive: true });
      }
    });
  }),
);
