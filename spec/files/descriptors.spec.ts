import assert from "node:assert/strict";
import fs from "node:fs";
import { setImmediate as turn } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { readJsonLines, readLines, readRecords } from "stridewise/files";
import { describe } from "../support/describe.js";
import { assertClosed, descriptorsOf, fileWith, latin1, withWrapped } from "./support.js";

const SOURCES = {
  readLines: (path) => readLines(path),
  "readLines in reverse": (path) => readLines(path, { reverse: true }),
  "readLines with a bisection and a search": (path) => readLines(path, { start: (line) => line > "", containing: "a" }),
  readRecords: (path) => readRecords(path, 2),
};

const pathsOf = (lib, items) => ({
  "the end": () => lib.collect(items),
  "a short advance": () => lib.count(items),
  "an early exit": () => lib.first(items),
  "the end of take": () => lib.pipe(items, lib.take(2), lib.collect),
  "a tail": () => lib.pipe(items, lib.takeLast(2), lib.collect),
  "a failing callback": () => assert.rejects(async () => lib.forEach(() => assert.fail())(items)),
  async "the end of an iterator that nobody closes"() {
    for (const handle = lib.iter(items); !(await handle.next()).done;);
  },
  "a short advance of such an iterator": () => lib.iter(items).advanceBy(99),
  async "a break"() {
    for await (const _ of lib.iter(items)) break;
  },
  async "a failing read"() {
    const fail = () => () => assert.fail("EIO");
    await withWrapped(fs, ["read", "readSync"], fail, () => assert.rejects(async () => lib.first(items), /EIO/));
  },
});

for (const [name, read] of Object.entries(SOURCES)) {
  describe(`the descriptor of ${name}`, (test) => {
    test("is opened at the first step, and not before", async () => {
      const path = fileWith("a\nb\nc\n");
      for (const lib of [sync, async]) {
        const handle = lib.iter(read(path));
        handle.sizeHint();
        assertClosed(path);
        await handle.next();
        assert.equal(descriptorsOf(path), 1);
        await handle.return();
      }
    });

    test("is closed on every path", async () => {
      const path = fileWith("a\nb\nc\n");
      for (const lib of [sync, async]) {
        for (const [title, follow] of Object.entries(pathsOf(lib, read(path)))) {
          await follow();
          assertClosed(path, title);
        }
      }
    });

    test("is closed by a return() at any moment of a step", async () => {
      const path = fileWith("a\nb\nc\n");
      for (let turns = 0; turns < 30; turns++) {
        const handle = async.iter(read(path));
        const steps = Promise.all([handle.next(), handle.advanceBy(1)]);
        for (let left = turns; left > 0; left--) await turn();
        await handle.return();
        assertClosed(path, `after ${turns} turns`);
        await steps;
      }
    });
  });
}

describe("the descriptor of a faulty file", (test) => {
  test("is closed", async () => {
    const faults = [
      [gzipSync("a").subarray(0, -1), readLines],
      ["a", (path) => readLines(path, { start: 2 })],
      ["a", readJsonLines],
      [latin1("a\n\xff"), readLines],
      ["abc", (path) => readLines(path, { maxLineBytes: 2 })],
      ["abc", (path) => readRecords(path, 2)],
    ];
    for (const [content, read] of faults) {
      const path = fileWith(content);
      for (const lib of [sync, async]) {
        await assert.rejects(async () => lib.collect(read(path)), /read(Lines|JsonLines|Records): /);
        assertClosed(path);
      }
    }
  });
});
