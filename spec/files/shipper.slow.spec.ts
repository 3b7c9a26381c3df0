import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { ROOT, temporaryFolder } from "../../scripts/files.ts";
import { recipe, recipeUrl } from "../docs/recipe.js";
import { describe } from "../support/describe.js";
import { until } from "./support.js";

const LINES_A_FILE = 2000;

/** Rotates like logrotate with `delaycompress`: each number goes up, and all but the two newest files are gzipped. */
function rotate(path) {
  let oldest = 1;
  while (fs.existsSync(`${path}.${oldest + 1}.gz`)) oldest++;
  for (let age = oldest; age > 1; age--) fs.renameSync(`${path}.${age}.gz`, `${path}.${age + 1}.gz`);
  if (fs.existsSync(`${path}.1`)) {
    fs.writeFileSync(`${path}.zipping`, gzipSync(fs.readFileSync(`${path}.1`)));
    fs.renameSync(`${path}.zipping`, `${path}.2.gz`);
  }
  fs.renameSync(path, `${path}.1`);
  fs.writeFileSync(path, "");
}

describe("the manual's shipper", (test) => {
  test("loses no line while its log rotates, its sink fails and stalls, and it is killed", async () => {
    const folder = temporaryFolder();
    const path = join(folder, "app.log");
    fs.writeFileSync(path, "");

    const received = [];
    let mode = "works";
    const sink = createServer(async (request, response) => {
      const body = await text(request).catch(() => undefined);
      if (body === undefined || mode === "stalls") return;
      if (mode === "works") received.push(...body.split("\n"));
      response.writeHead(mode === "works" ? 204 : 503).end();
    });
    await once(sink.listen(0, "127.0.0.1"), "listening");

    const args = [recipeUrl("ship"), path, join(folder, "checkpoint"), `http://127.0.0.1:${sink.address().port}/`];
    let shipper, exit;
    function start() {
      const options = { cwd: ROOT, stdio: ["ignore", "ignore", "inherit"] };
      const program = `import { runShipper } from "./spec/files/shipper.ts"; await runShipper(...process.argv.slice(1));`;
      shipper = spawn(
        process.execPath,
        ["--import", "tsx", "--input-type=module", "--eval", program, ...args],
        options,
      );
      exit = once(shipper, "exit");
    }
    async function kill() {
      shipper.kill("SIGKILL");
      assert.deepEqual(await exit, [null, "SIGKILL"]);
    }

    const written = [];
    let isWriting = true;
    async function write() {
      while (isWriting) {
        const lines = Array.from(
          { length: 50 },
          (_, index) => `line ${String(written.length + index).padStart(7, "0")}`,
        );
        const bytes = `${lines.join("\n")}\n`;
        fs.appendFileSync(path, bytes.slice(0, -5));
        await sleep(10);
        fs.appendFileSync(path, bytes.slice(-5));
        if (written.push(...lines) % LINES_A_FILE === 0) rotate(path);
      }
    }
    const grown = (lines, count) => {
      const goal = lines.length + count;
      return until(() => lines.length >= goal);
    };

    const KILLS = ["works", "fails", "works", "stalls", "works"];
    start();
    const writer = write();
    try {
      for (const trouble of ["fails", "stalls"]) {
        await grown(received, LINES_A_FILE);
        mode = trouble;
        await grown(written, 4 * LINES_A_FILE);
        mode = "works";
      }
      for (const trouble of KILLS) {
        await grown(received, 1.3 * LINES_A_FILE);
        mode = trouble;
        await grown(written, 100);
        await kill();
        await grown(written, 2 * LINES_A_FILE);
        mode = "works";
        start();
      }
      isWriting = false;
      await writer;
      await until(() => received.at(-1) === written.at(-1));
    } finally {
      isWriting = false;
      sink.close().closeAllConnections();
      await kill();
    }
    const distinct = [...new Set(received)];
    assert.equal(distinct.length, written.length);
    assert.ok(distinct.every((line, index) => line === written[index]));
  });

  test("finds its line in the copy of a truncated log, and fails if no file holds it", async () => {
    const { ship } = await recipe("ship");
    const path = join(temporaryFolder(), "app.log");
    fs.writeFileSync(`${path}.1`, "a\nb\n");
    fs.writeFileSync(path, "\0\0\0\0c\n");
    const stop = new AbortController();
    const shipped = [];
    const deliver = async (lines) => void (shipped.push(...lines.map(({ text }) => text)) > 1 && stop.abort());
    const from = (text) => ship(path, { after: { text, start: 0, end: 2 }, deliver, signal: stop.signal });
    await assert.rejects(from("z"), /^RangeError: .* was replaced/);
    await assert.rejects(from("a"), { name: "AbortError" });
    assert.deepEqual(shipped, ["b", "c"]);
  });
});
