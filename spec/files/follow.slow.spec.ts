import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { collect, iter, pipe, withSignal } from "stridewise/async";
import { readLines } from "stridewise/files";
import { describe } from "../support/describe.js";
import { timersLeftBy } from "../support/timersLeftBy.js";
import { followChecks } from "./following.js";
import { assertClosed, fileWith, freshPath, throughPipe, withWrapped, workOf } from "./support.js";

const follow = (path) => readLines(path, { follow: true });

describe("a followed file", (test) => {
  for (const [title, check] of Object.entries(followChecks(freshPath))) test(title, check);

  test("shows a new line within a quarter of a second, and is seldom looked at while it is idle", async () => {
    const path = fileWith("");
    const lines = iter(follow(path));
    const delays = [];
    // Try up to five times, because a busy machine may delay any one attempt.
    while (delays.length < 5 && !(delays.at(-1) < 250)) {
      const next = lines.next();
      await sleep(400);
      const idle = performance.now();
      let looks = 0;
      const counted =
        (stat) =>
        (...args) => (looks++, stat(...args));
      const { reads } = await workOf(() => withWrapped(fs.promises, ["stat"], counted, () => sleep(1000)));
      assert.ok(reads <= 2 && looks <= (performance.now() - idle) / 50, `${reads} reads, ${looks} looks`);
      fs.appendFileSync(path, "a\n");
      const written = performance.now();
      await next;
      delays.push(performance.now() - written);
    }
    await lines.return();
    assert.ok(delays.at(-1) < 250, `${delays} ms`);
  });

  test("leaves no descriptor and no timer, also of the files before it", async () => {
    const path = fileWith("a\n");
    const stop = new AbortController();
    const timers = await timersLeftBy(async () => {
      const lines = iter(pipe(follow(path), withSignal(stop.signal)));
      await lines.next();
      fs.renameSync(path, `${path}.1`);
      fs.writeFileSync(path, "b\n");
      await lines.next();
      const waiting = lines.next();
      await sleep(50);
      stop.abort();
      await assert.rejects(waiting, { name: "AbortError" });
      await lines.return();
      for (const name of [path, `${path}.1`]) assertClosed(name);
    });
    assert.deepEqual(timers, []);
  });

  test("that is a pipe ends when its writer does", async () => {
    assert.deepEqual(await throughPipe("a\nb\nhalf", (path) => collect(follow(path))), ["a", "b", "half"]);
    const dropping = (path) => collect(readLines(path, { follow: true, partial: "drop" }));
    assert.deepEqual(await throughPipe("a\nb\nhalf", dropping), ["a", "b"]);
  });

  if (process.platform === "linux") {
    test("that is under /proc ends", async () => {
      assert.deepEqual(await collect(follow("/proc/filesystems")), [...readLines("/proc/filesystems")]);
    });
  }

  test("keeps the process alive while the pass waits, and not while it is paused", () => {
    const program = `
      import fs from "node:fs";
      import { iter } from "stridewise/async";
      import { readLines } from "stridewise/files";
      const lines = iter(readLines(process.argv[1], { follow: true }));
      setTimeout(() => fs.appendFileSync(process.argv[1], "a\\n"), 300).unref();
      console.log((await lines.next()).value);`;
    const args = ["--import", "tsx", "--input-type=module", "--eval", program, fileWith("")];
    assert.equal(execFileSync(process.execPath, args, { encoding: "utf8", timeout: 60_000 }), "a\n");
  });
});
