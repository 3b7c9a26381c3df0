import assert from "node:assert/strict";
import { appendFileSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import * as sync from "stridewise";
import { collect, first, iter, map, pipe, take, timeout } from "stridewise/async";
import { readLines } from "stridewise/files";
import { temporaryFolder } from "../../scripts/files.ts";
import { strict } from "../async/timing.js";
import { assertClosed, descriptorsOf, fileWith, freshPath, latin1 } from "../files/support.js";
import { describe } from "../support/describe.js";
import { recipe } from "./recipe.js";
import { eventually } from "./watching.js";

describe(
  "the recipe for sorting a large file",
  strict((test) => {
    const LINES = Array.from(sync.range(1000), (index) => `${(index * 37) % 100} é "${index}"`);
    const key = (line) => parseInt(line);
    const openFiles = () => readdirSync("/dev/fd").length;

    /** Runs `body` with an empty `tmpdir()`, and checks that it leaves no file there and none open. */
    async function leavingNothing(body) {
      const { sortedLines } = await recipe("sortedLines");
      const path = fileWith(LINES.join("\n"));
      const folder = temporaryFolder();
      const runs = () => readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".jsonl"));
      const [{ TMPDIR }, before] = [process.env, openFiles()];
      process.env.TMPDIR = folder;
      try {
        body({ sortedLines, path, runs: () => runs().map((name) => join(folder, name)) });
      } finally {
        if (TMPDIR === undefined) delete process.env.TMPDIR;
        else process.env.TMPDIR = TMPDIR;
      }
      assert.deepEqual([readdirSync(folder), openFiles()], [[], before]);
    }

    test("sorts as a stable sort does, with runs of any length", () =>
      leavingNothing(({ sortedLines, path }) => {
        const expected = LINES.toSorted((a, b) => key(a) - key(b));
        for (const runLength of [7, 100, 999, undefined])
          assert.deepEqual([...sortedLines(path, key, runLength)], expected);
        assert.deepEqual([...sortedLines(fileWith(""), key)], []);
      }));

    test("keeps lines that would change or be refused at the start of a plain file", () =>
      leavingNothing(({ sortedLines }) => {
        const lines = ["first", "", "\ufeffmark", "\0nul", "a\rb", "PK\x03\x04", "12345678901234567890", " ", ""];
        assert.deepEqual([...sortedLines(fileWith(`${lines.join("\n")}\n`), String, 1)], lines.toSorted());
      }));

    test("saves each run before it sorts the next, and opens the runs only to merge them", () =>
      leavingNothing(({ sortedLines, path, runs }) => {
        const states = [];
        function noting(line) {
          if (states.length < 4 && line === LINES[250 * states.length]) states.push(runs().map(descriptorsOf));
          return key(line);
        }
        const lines = sortedLines(path, noting, 250);
        lines.next();
        assert.deepEqual(states, [[], [0], [0, 0], [0, 0, 0]]);
        assert.deepEqual([descriptorsOf(path), runs().map(descriptorsOf)], [0, [1, 1, 1, 1]]);
        lines.return();
      }));

    test("cleans up after an early exit, also before the first pull", () =>
      leavingNothing(({ sortedLines, path }) => {
        assert.equal(sync.first(sortedLines(path, key, 100)), LINES[0]);
        sortedLines(path, key).return();
      }));

    test("cleans up after an error in reading, sorting, merging or the consumer", () =>
      leavingNothing(({ sortedLines, path }) => {
        assert.throws(() => [...sortedLines(freshPath(), key)], { code: "ENOENT" });
        assert.throws(() => [...sortedLines(fileWith(latin1("1\n2\n\xff\n")), key, 1)], /not valid/);
        for (let calls of [500, 1500]) {
          const failing = (line) => (calls-- > 0 ? key(line) : assert.fail("lost"));
          assert.throws(() => [...sortedLines(path, failing, 100)], /lost/);
        }
        const failing = sync.forEach(() => assert.fail("lost"));
        assert.throws(() => failing(sortedLines(path, key, 100)), /lost/);
      }));
  }),
);

describe(
  "the recipe for following a file from its end",
  strict((test) => {
    const follow = async (path) => (await recipe("newLines")).newLines(path);

    test("yields only lines that start after the call, wherever the file ends", async () => {
      const text = Buffer.from("old\r\n5 €\r\n");
      for (const cut of sync.range(text.length + 1)) {
        const path = fileWith(text.subarray(0, cut));
        const lines = await follow(path);
        const expected = cut === 0 ? ["old", "5 €", "new"] : cut <= 5 ? ["5 €", "new"] : ["new"];
        const reading = pipe(lines, take(expected.length), collect);
        await setTimeout(10);
        appendFileSync(path, Buffer.concat([text.subarray(cut), latin1("new\n")]));
        assert.deepEqual(await reading, expected, `cut at ${cut}`);
        assertClosed(path);
      }
    });

    test("waits for the end of a line, and keeps what is written before the first pull", async () => {
      const path = fileWith("old\n");
      const lines = iter(await follow(path));
      appendFileSync(path, "a\nha");
      assert.equal(await lines.nth(0), "a");
      const next = lines.nth(0);
      assert.equal(await Promise.race([next, setTimeout(150, "waiting")]), "waiting");
      appendFileSync(path, "lf\n");
      assert.equal(await next, "half");
      await lines.return();
      assertClosed(path);
    });

    test("drops a line that a truncation leaves unfinished", async () => {
      const path = fileWith("old\n");
      const lines = iter(await follow(path));
      appendFileSync(path, "a\nha");
      assert.equal(await lines.nth(0), "a");
      writeFileSync(path, "b\n");
      assert.equal(await lines.nth(0), "b");
      await lines.return();
      assertClosed(path);
    });

    test("drops a line that a rotation leaves unfinished", async () => {
      const [path, rotated] = [fileWith("old\n"), freshPath()];
      const lines = iter(await follow(path));
      appendFileSync(path, "a\nha");
      assert.equal(await lines.nth(0), "a");
      renameSync(path, rotated);
      writeFileSync(path, "b\n");
      assert.equal(await lines.nth(0), "b");
      const next = lines.nth(0);
      // The renamed file is closed once it has been quiet for five seconds.
      await eventually(() => descriptorsOf(rotated) === 0);
      appendFileSync(path, "c\n");
      assert.equal(await next, "c");
      await lines.return();
      assertClosed(path);
    });

    test("closes the file on a timeout and on an error", async () => {
      const path = fileWith("old\nha");
      const lines = await follow(path);
      await assert.rejects(pipe(lines, timeout(30), first), { name: "TimeoutError" });
      await eventually(() => descriptorsOf(path) === 0);
      appendFileSync(path, latin1("lf\n\xff\n"));
      await assert.rejects(first(lines), /not valid/);
      assertClosed(path);
      await assert.rejects(follow(freshPath()), { code: "ENOENT" });
    });
  }),
);

describe(
  "a file in an async pipeline",
  strict((test) => {
    test("is read with blocking calls only behind a stage of the main entry", async () => {
      async function letsEventLoopRun(stage) {
        let hasRun = false;
        const turn = setImmediate(() => (hasRun = true));
        await pipe(readLines(fileWith("a\nb\n")), stage, collect);
        clearImmediate(turn);
        return hasRun;
      }
      assert.deepEqual([await letsEventLoopRun(sync.map(String)), await letsEventLoopRun(map(String))], [false, true]);
    });
  }),
);
