// Tests `follow` when the reader falls behind, or the file system behaves oddly. Each step waits until the follower has
// seen the previous one.
import assert from "node:assert/strict";
import fs from "node:fs";
import { performance } from "node:perf_hooks";
import { iter } from "stridewise/async";
import { readLines } from "stridewise/files";
import { describe } from "../support/describe.js";
import { assertClosed, descriptorsOf, fileWith, until, withWrapped } from "./support.js";

/** Runs `check` with a follower that has yielded the first line of `content`, and is not being read. */
const paused =
  (check, content = "a\n") =>
  async () => {
    const path = fileWith(content);
    const lines = iter(readLines(path, { follow: true }));
    const names = [path];
    const log = {
      path,
      async next(count = 1) {
        const items = [];
        while (items.length < count) items.push((await lines.next()).value);
        return items;
      },
      /** Returns the old file's new name. */
      rotate(text) {
        names.push(`${path}.${names.length}`);
        fs.renameSync(path, names.at(-1));
        fs.writeFileSync(path, text);
        return names.at(-1);
      },
      async looked() {
        let looks = 0;
        const counted = (stat) => (name, options) => ((looks += name === path), stat(name, options));
        // The second poll starts after the change, and has finished when the third starts. Waiting for four covers
        // both.
        await withWrapped(fs.promises, ["stat"], counted, () => until(() => looks >= 4));
      },
    };
    // If a line never comes, closing the handle makes the check fail instead of hanging.
    const deadline = setTimeout(() => lines.return(), 60_000);
    try {
      assert.deepEqual(await log.next(), ["a"]);
      await check(log);
    } finally {
      clearTimeout(deadline);
      await lines.return();
    }
    for (const name of names) assertClosed(name);
  };

/** Calls `action` with a function that moves `performance.now()` forward. */
function withClock(action) {
  let skipped = 0;
  const forward = (now) => () => now.call(performance) + skipped;
  return withWrapped(performance, ["now"], forward, () => action((milliseconds) => (skipped += milliseconds)));
}

describe("a follower whose reader is behind", (test) => {
  test(
    "holds each file that has had the path, though it is removed",
    paused(async ({ path, next, rotate, looked }) => {
      for (const text of ["b\n", "", "c\n", "d\n"]) {
        const old = rotate(text);
        await looked();
        fs.rmSync(old);
        fs.writeFileSync(old, "");
      }
      fs.appendFileSync(path, "e\n");
      assert.deepEqual(await next(4), ["b", "c", "d", "e"]);
    }),
  );

  test(
    "keeps what is written before each truncation",
    paused(async ({ path, next, looked }) => {
      for (const text of ["b\n", "c\nhalf", "d\n"]) {
        fs.appendFileSync(path, text);
        await looked();
        fs.truncateSync(path);
        await looked();
      }
      assert.deepEqual(await next(4), ["b", "c", "half", "d"]);
    }),
  );

  test(
    "fails, and leaves no gap, where more was cut away than it keeps",
    paused(async ({ path, next, looked }) => {
      fs.appendFileSync(path, `${"x".repeat(17 * 2 ** 20)}\n`);
      await looked();
      fs.writeFileSync(path, "c\n");
      await assert.rejects(next, /^Error: readLines: ".*" was truncated before it had been read from byte 2 on/);
    }),
  );

  test(
    "gives the lines of 128 files that wait, and then fails for the next",
    paused(async ({ path, next, rotate }) => {
      const numbers = Array.from({ length: 128 }, (_, index) => String(index));
      for (const number of numbers) {
        rotate(`${number}\n`);
        await until(() => descriptorsOf(path) > 0);
      }
      let isRefused = false;
      const noted =
        (close) =>
        (...args) => ((isRefused = true), close(...args));
      await withWrapped(fs, ["close"], noted, () => (rotate("too many\n"), until(() => isRefused)));
      assert.deepEqual(await next(128), numbers);
      await assert.rejects(next, /^Error: readLines: ".*" was rotated more than 128 times while the reader was behind/);
    }),
  );
});

describe("a rotated file", (test) => {
  test(
    "is read until it has been quiet for five seconds, and then gives its last line and is closed",
    paused(({ next, rotate, looked }) =>
      withClock(async (skip) => {
        const old = rotate("b\n");
        assert.deepEqual(await next(), ["b"]);
        for (const text of ["late", "later"]) {
          skip(2000);
          await looked();
          fs.appendFileSync(old, `${text}\n`);
          assert.deepEqual(await next(), [text]);
        }
        fs.appendFileSync(old, "FATAL out of mem");
        await looked();
        skip(5001);
        assert.deepEqual(await next(), ["FATAL out of mem"]);
        rotate("c\n");
        assert.deepEqual(await next(), ["c"]);
        await until(() => descriptorsOf(old) === 0);
      }),
    ),
  );

  test(
    "is read for as long as the new one is empty",
    paused(({ next, rotate, looked }) =>
      withClock(async (skip) => {
        const old = rotate("");
        await looked();
        skip(3_600_000);
        await looked();
        fs.appendFileSync(old, "late\n");
        assert.deepEqual(await next(), ["late"]);
      }),
    ),
  );

  test(
    "is done with if a server has removed it",
    paused(async ({ path, next, rotate, looked }) => {
      const old = rotate("b\n");
      assert.deepEqual(await next(), ["b"]);
      const { ino } = fs.statSync(old);
      const stale =
        (fstat) =>
        (descriptor, ...rest) =>
          fs.fstatSync(descriptor).ino === ino
            ? rest.at(-1)(Object.assign(new Error("stale"), { code: "ESTALE" }))
            : fstat(descriptor, ...rest);
      await withWrapped(fs, ["fstat"], stale, looked);
      fs.appendFileSync(path, "c\n");
      assert.deepEqual(await next(), ["c"]);
      await until(() => descriptorsOf(old) === 0);
    }),
  );

  test(
    "is not read twice if it gets its name back",
    paused(async ({ path, next, rotate, looked }) => {
      const old = rotate("");
      await looked();
      fs.renameSync(old, path);
      fs.writeFileSync(old, "");
      await looked();
      fs.appendFileSync(path, "b\n");
      assert.deepEqual(await next(), ["b"]);
      rotate("c\n");
      assert.deepEqual(await next(), ["c"]);
    }),
  );
});

describe("a new file that cannot be opened", (test) => {
  const refuse = (_path, _flags, done) => done(Object.assign(new Error("EACCES"), { code: "EACCES" }));
  const refusing = (action) => withWrapped(fs, ["open"], () => refuse, action);
  const REFUSED = /^Error: readLines: the file that replaced ".*" could not be opened \(EACCES\)$/;

  test(
    "is tried again",
    paused(async ({ next, rotate, looked }) => {
      await refusing(() => (rotate("b\n"), looked()));
      assert.deepEqual(await next(), ["b"]);
    }),
  );

  test(
    "is an Error once another has taken its place",
    paused(async ({ next, rotate, looked }) => {
      await refusing(() => (rotate("b\n"), looked().then(() => rotate("c\n"))));
      await assert.rejects(next, REFUSED);
    }),
  );

  test(
    "is an Error if another takes its place between a poll's stat and its open",
    paused(async ({ next, rotate }) => {
      let opens = 0;
      const refuseThenReplace =
        (open) =>
        (...args) => {
          if (opens++ === 0) return refuse(...args);
          rotate("c\n");
          open(...args);
        };
      await withWrapped(fs, ["open"], refuseThenReplace, () => (rotate("b\n"), assert.rejects(next, REFUSED)));
    }),
  );

  test(
    "is an Error after a minute",
    paused(({ next, rotate, looked }) =>
      withClock((skip) =>
        refusing(async () => {
          rotate("b\n");
          await looked();
          skip(60_001);
          await assert.rejects(next, REFUSED);
        }),
      ),
    ),
  );
});

describe("a follower sees a rotation, and repeats nothing,", (test) => {
  const typed = (like, value) => (typeof like === "bigint" ? value : Number(value));
  /** Fake inodes so large that they differ as bigints, but are equal as numbers. */
  const huge = new Map();
  function withHugeInode(stats) {
    if (!huge.has(BigInt(stats.ino))) huge.set(BigInt(stats.ino), 2n ** 62n + BigInt(huge.size));
    stats.ino = typed(stats.ino, huge.get(BigInt(stats.ino)));
  }
  const withoutBlocks = (stats) => (stats.blocks = typed(stats.blocks, 0n));

  for (const [title, { stat, fstat, statfs }] of Object.entries({
    "where stat gives device 0 and fstat does not": { stat: (stats) => (stats.dev = typed(stats.dev, 0n)) },
    "where inodes are above 2^53": { stat: withHugeInode, fstat: withHugeInode },
    "where there are no block counts": { stat: withoutBlocks, fstat: withoutBlocks, statfs: withoutBlocks },
  })) {
    const changed = (change, stats) => (change?.(stats), stats);
    const inPromise =
      (method, name) =>
      async (...args) =>
        changed({ stat, statfs }[name], await method(...args));
    const inCallback =
      (method) =>
      (...args) =>
        method(...args.slice(0, -1), (error, stats) => args.at(-1)(error, stats && changed(fstat, stats)));
    const check = paused(async ({ path, next, rotate, looked }) => {
      await looked();
      fs.appendFileSync(path, "b\n");
      await looked();
      rotate("c\n");
      await looked();
      fs.appendFileSync(path, "d\n");
      assert.deepEqual(await next(3), ["b", "c", "d"]);
    });
    test(title, () =>
      withWrapped(fs.promises, ["stat", "statfs"], inPromise, () => withWrapped(fs, ["fstat"], inCallback, check)),
    );
  }
});
