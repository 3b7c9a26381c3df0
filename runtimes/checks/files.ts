// For the hosts that have node:fs. engines.spec.ts writes the files, so that Deno needs only to read.
import { Buffer } from "node:buffer";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import * as sync from "stridewise";
import * as async from "stridewise/async";
import { readJsonLines, readLines, readRecords } from "stridewise/files";
import { followChecks } from "../../spec/files/following.js";
import { fails, same } from "../../spec/support/portable.js";

const textOf = (record) => new TextDecoder().decode(record);

const inBothEntries = (check) => async () => {
  await check(sync);
  await check(async);
};

export const files = {
  "readLines counts, samples and reverses a file": inBothEntries(async ({ collect, count, pipe, stepBy, take }) => {
    same(await count(readLines(pathToFileURL("numbers.log"))), 100_000);
    same(await pipe(readLines("numbers.log"), stepBy(60_000), collect), ["é 00000", "é 60000"]);
    same(await pipe(readLines("numbers.log", { reverse: true }), take(2), collect), ["é 99999", "é 99998"]);
    same(`${(await collect(readLines("numbers.log"))).join("\r\n")}\r\n` === readFileSync("numbers.log", "utf8"), true);
    same(await collect(readLines("empty.log")), []);
    await fails(() => count(readLines("missing.log")), /ENOENT|No such file/);
  }),

  "readLines bisects, searches and gives offsets": inBothEntries(async ({ collect, count, last }) => {
    const window = { start: (line) => line >= "é 70000", end: 700_020 };
    same(await collect(readLines("numbers.log", window)), ["é 70000", "é 70001"]);
    for (const reverse of [false, true])
      same(await count(readLines("numbers.log", { containing: "777", reverse })), 280);
    const hit = await last(readLines("numbers.log", { containing: "é 9999", offsets: true }));
    same(Object.values(hit), ["é 99999", 999_990, 1_000_000]);
  }),

  "readRecords seeks, also in a sparse file of 40 GB": inBothEntries(async ({ count, last, nth, pipe, sizeHint }) => {
    same(textOf(await pipe(readRecords("numbers.log", 10), nth(54_321))), "é 54321\r\n");
    const huge = readRecords("sparse.bin", 8);
    same([sizeHint(huge), await count(huge), textOf(await last(huge))], [[5e9, 5e9], 5e9, "\nthe end"]);
    await fails(() => count(readRecords("numbers.log", 7)), /^RangeError: readRecords: .* partial/);
  }),

  "readLines has a back end"() {
    same(sync.pipe(readLines("numbers.log"), sync.takeLast(2), sync.collect), ["é 99998", "é 99999"]);
    same(sync.last(readLines("sparse.bin")), "the end");
  },
};

let written = 0;

/** A path that nothing has yet. */
function freshPath() {
  const path = `written${written++}.log`;
  rmSync(path, { force: true });
  return path;
}

function fileWith(content) {
  const path = freshPath();
  writeFileSync(path, content);
  return path;
}

/** These need all of Deno's permissions. */
export const devices = {
  ...followChecks(freshPath),

  "readJsonLines reads a gzip file, and reports a damaged one": inBothEntries(async ({ count, forEach, last }) => {
    const zipped = gzipSync(Array.from({ length: 100_000 }, (_, index) => `${index}\n\n`).join(""));
    const numbers = readJsonLines(fileWith(Buffer.concat([zipped, new Uint8Array(9), zipped])));
    same([await count(numbers), await last(numbers)], [200_000, 99_999]);
    const garbled = fileWith(zipped.with(-6, zipped.at(-6) ^ 1));
    await fails(() => count(readLines(garbled)), /^Error: readLines: .* is a damaged gzip file/);
    const stray = Buffer.concat([zipped, Buffer.from("stray")]);
    for (const damaged of [zipped.subarray(0, -8), stray]) {
      let seen = 0;
      const read = () => forEach(() => void seen++)(readJsonLines(fileWith(damaged)));
      await fails(read, /^Error: readJsonLines: .* is a damaged gzip file/);
      same(seen, 100_000);
    }
  }),

  async "a blocking read refuses a gzip file of 4 GB of text"() {
    const bomb = fileWith(Buffer.concat(Array(1000).fill(gzipSync(new Uint8Array(4e6).fill(10)))));
    await fails(() => sync.count(readLines(bomb)), /^RangeError: readLines: .* 256 MiB .*stridewise\/async/);
    same(await async.first(readLines(bomb)), "");
  },

  "readLines reads a file under /proc": inBothEntries(async ({ last }) => {
    same(await last(readLines("/proc/filesystems")), readFileSync("/proc/filesystems", "utf8").split("\n").at(-2));
  }),

  "readLines reads a named pipe": inBothEntries(async ({ collect, pipe, takeLast }) => {
    rmSync("pipe", { force: true });
    execFileSync("mkfifo", ["pipe"]);
    const writer = spawn("sh", ["-c", "{ cat numbers.log; sleep 0.1; echo late; } > pipe"], { stdio: "ignore" });
    const exit = once(writer, "exit");
    same(await pipe(readLines("pipe"), takeLast(2), collect), ["é 99999", "late"]);
    await exit;
  }),

  "no descriptor stays open": inBothEntries(async ({ count, first }) => {
    const before = readdirSync("/proc/self/fd").length;
    for (let pass = 0; pass < 20; pass++) for (const read of [count, first]) await read(readLines("numbers.log"));
    same(readdirSync("/proc/self/fd").length <= before, true);
  }),
};
