// Replays a file of cases from spec/rust/generate.rs, and shows the shortest that fail.
import { readFileSync } from "node:fs";
import * as lib from "stridewise";

// replay.ts has no type annotations, so that any runtime can run it. A computed path keeps it out of the type check.
const { parseCases, replayCase } = await import(new URL("../spec/rust/replay.ts", import.meta.url).href);

const [path] = process.argv.slice(2);
if (!path) {
  console.error("Usage: npx tsx scripts/replayRust.ts CASES.jsonl");
  process.exit(2);
}

const cases: unknown[] = parseCases(readFileSync(path, "utf8"));
const failures: string[] = [];
for (const testCase of cases) {
  try {
    replayCase(lib, testCase);
  } catch (error) {
    const [text, line] = [String(error), JSON.stringify(testCase)];
    failures.push(text.includes(line) ? text : `${text}, in ${line}`);
  }
}

for (const failure of failures.sort((a, b) => a.length - b.length).slice(0, 5)) console.error(failure);
console.log(`${cases.length - failures.length} of ${cases.length} cases agree with Rust.`);
process.exitCode = failures.length > 0 || cases.length === 0 ? 1 : 0;
