import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { mergeLogs } from "../../examples/mergeLogs.ts";
import { run } from "../../scripts/run.ts";
import { describe } from "../support/describe.js";

const example = (...args) => run(process.execPath, ["--import", "tsx", "examples/mergeLogs.ts", ...args]);

/** Merges files with these contents, named 0.log, 1.log …, and returns the lines of each entry. */
function merged(contents, zone = undefined) {
  const folder = mkdtempSync(join(tmpdir(), "stridewise-logs-"));
  try {
    const paths = contents.map((_, index) => join(folder, `${index}.log`));
    paths.forEach((path, index) => writeFileSync(path, contents[index]));
    return Array.from(mergeLogs(paths, zone), (entry) => entry.lines);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const FIRST = "2024-03-01T09:00:01Z café";
const SECOND = "2024-03-01T09:00:02Z tea";

describe("the log-merging example", (test) => {
  test("takes in the worker's file midway", () => {
    const lines = example("examples/logs/web.log", "examples/logs/jobs.log").trimEnd().split("\n");
    const files = lines.map((line) => line.split(".")[0]).join(" ");
    assert.equal(files, "web jobs web jobs worker web web web worker jobs web");
  });

  test("reads byte-order marks, UTF-16, any line ending and blank lines", () => {
    const text = `\n${FIRST}\n  at brew\n \n${SECOND}\n`;
    const utf16 = () => Buffer.from(`\ufeff${text}`, "utf16le");
    const endings = ["\r\n", "\r"].map((ending) => text.replaceAll("\n", ending));
    for (const content of [text.trim(), `\ufeff${text.trim()}`, utf16(), utf16().swap16(), ...endings]) {
      assert.deepEqual(merged([content, ""]), [[FIRST, "  at brew"], [SECOND]]);
    }
  });

  test("keeps lines that precede the first timestamp, and reads a file once", () => {
    const mention = `${FIRST}, logging to 0.log`;
    assert.deepEqual(merged([`Kitchen log\n${mention}`]), [["Kitchen log", mention]]);
    assert.equal(merged([`${FIRST}, logging to missing.log`]).length, 1);
  });

  test("orders by the instant, whatever the zone and the spelling", () => {
    const stamps = ["2024-03-01T14:30:00+05:30", "[2024-03-01 04:00:00,25 -0500]", "2024-03-01 11:00:00.5", FIRST];
    assert.deepEqual(merged([...stamps].reverse(), "+02:00").flat(), stamps);
  });

  test("says what is wrong with a file, and where", () => {
    const problems = [
      ["03/01/2024 09:00 tea", /0\.log: no line begins with a timestamp/],
      [`${FIRST}\r\n\r\n2024-03-01 09:00:02 tea`, /0\.log:3: "2024-03-01 09:00:02" has no time zone; .*--zone/],
      ["2024-02-30T09:00:00Z", /0\.log:1: .* is no valid time/],
      [`${SECOND}\n${FIRST}`, /0\.log:2: this entry is older/],
      [Buffer.from(FIRST, "latin1"), /0\.log: .* byte 0 .* is not valid utf-8/],
    ];
    for (const [content, message] of problems) assert.throws(() => merged([content]), message);
    assert.throws(() => example("missing.log"), /failed:\nmissing\.log: ENOENT/);
    assert.throws(() => example("--zone=Paris", "examples/logs/web.log"), /Usage/);
  });
});
