// Tests that need a separate process: standard input, and memory use.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { ROOT } from "../../scripts/files.ts";
import { describe } from "../support/describe.js";
import { fileWith, sparseFile } from "./support.js";

const NODE = [process.execPath, "--expose-gc", "--import", "tsx", "--input-type=module", "--eval"];

const programOf = (body) => `
  import * as sync from "stridewise";
  import * as async from "stridewise/async";
  import { readLines, readRecords } from "stridewise/files";
  console.log(JSON.stringify(await (async () => { ${body} })()));`;

function resultOf(body, input, launcher = []) {
  const [command, ...args] = [...launcher, ...NODE, programOf(body)];
  return JSON.parse(execFileSync(command, args, { cwd: ROOT, input, encoding: "utf8", timeout: 120_000 }));
}

describe("standard input", (test) => {
  const text = "one\ntwo\nthree\n";
  const launchers = {
    "a socket": [],
    "a pipe": ["sh", "-c", 'cat | "$@"', "sh"],
    "a redirected file": ["sh", "-c", '"$@" < "$0"', fileWith(text)],
  };
  for (const [kind, launcher] of Object.entries(launchers)) {
    test(`is read as /dev/stdin when it is ${kind}`, () => {
      for (const lib of ["sync", "async"]) {
        const body = `return ${lib}.collect(${lib}.takeLast(2)(readLines("/dev/stdin")));`;
        assert.deepEqual(resultOf(body, text, launcher), ["two", "three"]);
      }
    });
  }

  test("is waited for after process.stdin has made it non-blocking", () => {
    const late = ["sh", "-c", '{ sleep 2; cat; } | "$@"', "sh"];
    assert.equal(resultOf('process.stdin.pause(); return sync.count(readLines("/dev/stdin"));', text, late), 3);
  });

  test("is split as a stream", () => {
    assert.equal(resultOf("return async.pipe(process.stdin, async.splitLines(), async.nth(1));", text), "two");
  });
});

describe("memory", (test) => {
  test("is constant while a line of 1 GB is passed over", () => {
    const path = JSON.stringify(
      sparseFile(1e9, [
        [0, "a\n"],
        [1e9 - 2, "\nb"],
      ]),
    );
    const [counts, grownKilobytes] = resultOf(`
      const before = process.resourceUsage().maxRSS;
      const counts = [
        sync.count(readLines(${path})),
        await async.count(readLines(${path}, { reverse: true })),
        sync.count(sync.splitLines()(sync.repeatN(new Uint8Array(1e6), 1000))),
        sync.count(sync.splitLines()(sync.fromIndex(1000, (i) => String(i).padEnd(1e6)))),
      ];
      return [counts, process.resourceUsage().maxRSS - before];`);
    assert.deepEqual(counts, [3, 3, 1, 1]);
    assert.ok(grownKilobytes < 100_000, `${grownKilobytes} kB`);
  });

  test("is constant while a gzip file of 2 GB of text is streamed, which a blocking read refuses", () => {
    const member = gzipSync(`${"x".repeat(999)}\n`.repeat(20_000));
    const path = JSON.stringify(fileWith(Buffer.concat(Array(100).fill(member))));
    const [count, streamedKilobytes, errors, heldKilobytes] = resultOf(`
      const before = process.resourceUsage().maxRSS;
      const grown = () => process.resourceUsage().maxRSS - before;
      const errorOf = (read) => Promise.resolve().then(read).catch(String).finally(gc);
      return [
        await async.count(readLines(${path})),
        grown(),
        [
          await errorOf(() => sync.first(readLines(${path}))),
          await errorOf(() => async.first(readLines(${path}, { reverse: true }))),
        ],
        grown(),
      ];`);
    assert.ok(count === 2e6 && streamedKilobytes < 200_000 && heldKilobytes < 1.5e6, `${streamedKilobytes} kB`);
    assert.match(errors[0], /^RangeError: .* 256 MiB that a blocking read may hold; .*stridewise\/async/);
    assert.match(errors[1], /^RangeError: .* 256 MiB that reverse may hold/);
  });

  test("of 10,000 lines that are kept is about their own size", () => {
    const path = JSON.stringify(fileWith(`${"x".repeat(99)}\n`.repeat(500_000)));
    const sizes = resultOf(`
      const kept = [];
      // A first pass leaves compiled code and the kernel behind.
      sync.count(readLines(${path}));
      const used = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().external);
      const everyFiftieth = (lines, i = 0) => sync.filter(() => i++ % 50 === 0)(lines);
      const text = { *[Symbol.iterator]() { for (let i = 0; i < 1000; i++) yield ("x".repeat(99) + "\\n").repeat(500); } };
      return [
        sync.stepBy(50)(readLines(${path})),
        everyFiftieth(readLines(${path})),
        everyFiftieth(sync.rev(readLines(${path}))),
        everyFiftieth(sync.splitLines()(text)),
      ].map((lines) => {
        const before = used();
        kept.push(sync.collect(lines));
        return [kept.at(-1).length, used() - before];
      });`);
    for (const [count, bytes] of sizes) assert.ok(count === 10_000 && bytes < 2.5e6, `${count} lines, ${bytes} bytes`);
  });
});

describe("a line of 32 MB in small chunks", (test) => {
  // Copying or searching the whole line for each chunk would process 8 TB, and far exceed the time limit.
  test("is split in linear time", () => {
    const body = `return ["x".repeat(64), new Uint8Array(64).fill(120)].map(
      (chunk) => sync.first(sync.splitLines()(sync.repeatN(chunk, 500_000))).length);`;
    assert.deepEqual(resultOf(body), [32e6, 32e6]);
  });
});

describe("the kernel", (test) => {
  const path = () => JSON.stringify(fileWith(`${"a line\n".repeat(200_000)}the last`));
  const read = (file) => `[sync.count(readLines(${file})), ...sync.rev(readLines(${file}, { containing: "last" }))]`;

  test("is compiled once, when a file first needs it", () => {
    const body = `
      let compiled = 0;
      WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (Module, args) => (compiled++, new Module(...args)) });
      sync.count(sync.splitLines()([new Uint8Array(1e6)]));
      sync.last(readLines(${path()}));
      return [compiled, ${read(path())}, compiled];`;
    assert.deepEqual(resultOf(body), [0, [200_001, "the last"], 1]);
  });

  test("is done without where there is no WebAssembly", () => {
    assert.deepEqual(resultOf(`delete globalThis.WebAssembly; return ${read(path())};`), [200_001, "the last"]);
  });
});
