// Prints how long a new Node process takes to load each entry of the packed package, compared with lfi.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fromRoot } from "./files.ts";
import { install, pack } from "./install.ts";
import { run } from "./run.ts";

const ROUNDS = 21;
const SPECIFIERS = ["lfi", "stridewise", "stridewise/async"];

const { dependencies } = JSON.parse(readFileSync(fromRoot("benchmarks/package.json"), "utf8"));
const project = install(process.env.TARBALL ?? pack(), `lfi@${dependencies.lfi}`);

for (const [file, load] of [
  ["import.mjs", "await import"],
  ["require.cjs", "require"],
] as const) {
  // Node loads `performance` on first use. Using it as the timer would hide that cost from a library that uses it.
  const program = `const start = process.uptime(); ${load}(process.argv[2]); console.log((process.uptime() - start) * 1e3);`;
  writeFileSync(join(project, file), program);
  // The packages take turns, so that a slow spell of the machine affects them all equally.
  const rounds = Array.from({ length: ROUNDS }, () =>
    SPECIFIERS.map((specifier) => Number(run(process.execPath, [file, specifier], project))),
  );
  const medians = SPECIFIERS.map(
    (_, index) => rounds.map((times) => times[index]!).sort((a, b) => a - b)[ROUNDS >> 1]!,
  );
  for (const [index, median] of medians.entries()) {
    console.log(`${load}("${SPECIFIERS[index]}"): ${median.toFixed(1)} ms, ${(median / medians[0]!).toFixed(2)} × lfi`);
  }
}
