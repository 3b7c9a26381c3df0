import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, type } from "node:os";
import { fileURLToPath } from "node:url";
import { measureFiles } from "./files/measureFiles.js";
import { writeCopies } from "./harness/copies.js";
import { measure, type Run } from "./harness/measure.js";
import { findNodes } from "./harness/nodes.js";
import { readOptions, USAGE, type Options } from "./harness/options.js";
import { measureSizes } from "./harness/sizes.js";
import { writeDocs } from "./report/docs.js";
import type { Results } from "./report/figures.js";
import { printout } from "./report/printout.js";

const LATEST = new URL("latest.json", import.meta.url);

async function measureAll(options: Options): Promise<Results> {
  const sizes = options.sizes ? measureSizes() : [];
  const runs: Run[] = [];
  writeCopies();
  for (const node of options.nodes) runs.push(await measure(node, options));
  const nodes = options.nodes.filter(({ isNode }) => isNode);
  const files = options.files ? measureFiles(nodes) : undefined;
  const machine = `${cpus()[0]?.model.trim() ?? "unknown processor"}, ${availableParallelism()} cores, ${type()} ${process.arch}`;
  const results = { machine, rounds: options.rounds, full: options.full, runs, sizes, files };
  writeFileSync(LATEST, JSON.stringify(results));
  return results;
}

function checkWritable({ full }: { full: boolean }): void {
  if (!full)
    throw new Error("--write needs a full run: leave out --libraries, --groups, --only, --node and --node-flag");
}

async function report(options: Options): Promise<void> {
  if (options.write) checkWritable(options);
  const results = options.replay ? (JSON.parse(readFileSync(LATEST, "utf8")) as Results) : await measureAll(options);
  console.log(printout(results));
  if (options.write) {
    checkWritable(results);
    writeDocs(results);
  }
}

function printFeatures(): void {
  const node = findNodes().find(({ major }) => major >= 22);
  if (!node) throw new Error("--features needs Node 22 or later, for the iterator helpers");
  execFileSync(node.path, [fileURLToPath(new URL("features.js", import.meta.url))], { stdio: "inherit" });
}

try {
  const options = readOptions();
  if (options.help) console.log(USAGE);
  else if (options.features) printFeatures();
  else await report(options);
} catch (error) {
  console.error(`bench: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
