// Checks of `follow` on real files. They are portable, so that Bun and Deno can run them too.
import { Buffer } from "node:buffer";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { iter } from "stridewise/async";
import { readJsonLines, readLines } from "stridewise/files";
import { fails, same } from "../support/portable.js";

/** Waits long enough for a follower to poll. If it has not polled, the checks still pass, but prove less. */
const aWhile = () => sleep(130);

/** @param freshPath Returns an unused path. */
export function followChecks(freshPath) {
  const following =
    (content, options, check, read = readLines) =>
    async () => {
      const path = freshPath();
      fs.writeFileSync(path, content);
      const lines = iter(read(path, { ...options, follow: true }));
      const next = async () => (await lines.next()).value;
      /** Requests a line, and makes each change while that request is pending. */
      async function nextAfter(...changes) {
        const line = next();
        for (const change of changes) {
          same(await Promise.race([line, aWhile()]), undefined);
          change();
        }
        return line;
      }
      const append = (text) => () => fs.appendFileSync(path, text);
      // If a line never comes, closing the handle makes the check fail instead of hanging.
      const deadline = setTimeout(() => lines.return(), 20_000);
      try {
        await check({ path, lines, next, nextAfter, append });
      } finally {
        clearTimeout(deadline);
        await lines.return();
      }
    };

  const euro = Buffer.from("€");

  return {
    "follow gives a line written in parts once it has its end": following("a\nb", {}, async (file) => {
      const { next, nextAfter, append } = file;
      same(await next(), "a");
      const parts = [euro.subarray(0, 1), euro.subarray(1), "\r", "\n"];
      same(await nextAfter(...parts.map(append)), "b€");
    }),

    "follow takes the format from the first bytes to come": following("", {}, async ({ nextAfter, append }) => {
      const bytes = Buffer.from("\ufeffé\n", "utf16le");
      same(await nextAfter(append(bytes.subarray(0, 1)), append(bytes.subarray(1, 5)), append(bytes.subarray(5))), "é");
    }),

    "follow finishes a renamed file, waits out a gap, and reads the new one beside it": following(
      "a\n",
      { offsets: true },
      async ({ path, next, nextAfter, append }) => {
        const old = `${path}.1`;
        await next();
        const steps = [() => fs.renameSync(path, old), append(""), () => fs.appendFileSync(old, "late\nhalf")];
        same(Object.values(await nextAfter(...steps)), ["late", 2, 7]);
        same(Object.values(await nextAfter(append("new\n"))), ["new", 0, 4]);
        same((await nextAfter(() => fs.rmSync(path), append("newer\n"))).text, "newer");
        same((await nextAfter(() => fs.appendFileSync(old, " and whole\n"))).text, "half and whole");
      },
    ),

    "follow loses nothing of a rotation between two steps": following("a\n", {}, async ({ path, next, append }) => {
      await next();
      append("b\n")();
      fs.renameSync(path, `${path}.1`);
      append("c\n")();
      same([await next(), await next()], ["b", "c"]);
    }),

    "follow finishes a truncated file and reads it from 0, also if it has outgrown the old": following(
      "one\nha",
      {},
      async (file) => {
        const { path, next, nextAfter, append } = file;
        await next();
        same(await nextAfter(() => fs.truncateSync(path)), "ha");
        same(await nextAfter(append("two\n")), "two");
        fs.writeFileSync(path, "three\nfour\n");
        same([await next(), await next()], ["three", "four"]);
        same(await nextAfter(() => fs.writeFileSync(path, "seven\nfive\n")), "seven");
      },
    ),

    "follow leaves out the last line of a truncated file, if partial says so": following(
      "a\nha",
      { partial: "drop" },
      async ({ path, next, nextAfter, append }) => {
        await next();
        same(await nextAfter(() => fs.truncateSync(path), append("b\n")), "b");
      },
    ),

    "follow passes over the hole that a writer leaves after a truncation": following(
      "a\n",
      { maxLineBytes: 9, offsets: true },
      async ({ path, next, nextAfter }) => {
        await next();
        const writer = fs.openSync(path, "r+");
        for (const place of [2, 20_000_000]) {
          const line = await nextAfter(
            () => fs.truncateSync(path),
            () => fs.writeSync(writer, Buffer.from("b\n"), 0, 2, place),
          );
          same(Object.values(line), ["b", 0, place + 2]);
        }
        fs.closeSync(writer);
      },
    ),

    "follow gives a line whole that a skip had reached before it went on in a newer file": following(
      "a\nha",
      {},
      async ({ path, lines, nextAfter, append }) => {
        const passed = lines.advanceBy(2);
        await aWhile();
        fs.renameSync(path, `${path}.1`);
        append("b\n")();
        same(await passed, 2);
        same(await nextAfter(() => fs.appendFileSync(`${path}.1`, "lf\n")), "half");
      },
    ),

    "follow resumes behind a saved line, and gives one that has grown again": following(
      "a\nha",
      { after: { text: "ha", start: 2, end: 4 } },
      async ({ path, nextAfter, append }) => {
        same(await nextAfter(append("lf"), append("\n")), "half");
        same(await nextAfter(() => fs.rmSync(path), append("b\n")), "b");
      },
    ),

    "follow refuses a saved line that an empty file cannot hold": following(
      "",
      { after: { text: "a", start: 0, end: 2 } },
      ({ next }) => fails(next, /^RangeError: readLines: .* was replaced/),
    ),

    "follow resumes at an offset, and searches and skips": following(
      "hit 1\nhit 2\n",
      { start: 12, containing: "hit" },
      async ({ lines, next, append }) => {
        const passed = lines.advanceBy(2);
        for (const text of ["miss\nhit 3\nh", "it 4", "\nmiss\nhit 5\n"]) await aWhile().then(append(text));
        same([await passed, await next()], [2, "hit 5"]);
      },
    ),

    "follow waits for the first line that start is true of": following(
      "1\n2\n\n3",
      { start: (value) => value >= 5 },
      async ({ path, nextAfter, append }) => {
        const rotate = (text) => () => (fs.renameSync(path, `${path}.1`), append(text)());
        same(await nextAfter(append("\n"), rotate("4\n5\n")), 5);
        same([await nextAfter(append("0\n")), await nextAfter(rotate("1\n"))], [0, 1]);
      },
      readJsonLines,
    ),

    "follow reads the members of a gzip file as they come": following(gzipSync("a\n"), {}, async (file) => {
      same([await file.next(), await file.nextAfter(file.append(gzipSync("b\n")))], ["a", "b"]);
    }),

    "follow ends when it is closed": following("", {}, async ({ lines }) => {
      const waiting = lines.next();
      await aWhile();
      await lines.return();
      same((await waiting).done, true);
    }),

    "follow refuses a start past the size, and a file that is not there": following("", { start: 1 }, async (file) => {
      await fails(file.next, /^RangeError: readLines: start is 1/);
      await fails(() => iter(readLines(freshPath(), { follow: true })).next(), /ENOENT|No such file/);
    }),
  };
}
