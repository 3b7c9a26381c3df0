import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, type } from "node:os";
import { fileURLToPath } from "node:url";
import { measure, type Run } from "./harness/measure.js";
import { findNodes } from "./harness/nodes.js";
import { readOptions, USAGE, type Options } from "./harness/options.js";
import { measureSizes } from "./harness/sizes.js";
import { writeDocs } from "./report/docs.js";
import { sections, type Results } from "./report/sections.js";

const LATEST = new URL("latest.json", import.meta.url);

async function measureAll(options: Options): Promise<Results> {
  const sizes = options.sizes ? measureSizes() : [];
  const runs: Run[] = [];
  if (options.workloads.length > 0) for (const node of options.nodes) runs.push(await measure(node, options));
  const machine = `${cpus()[0]?.model.trim() ?? "unknown processor"}, ${availableParallelism()} cores, ${type()} ${process.arch}`;
  const results = { machine, rounds: options.rounds, full: options.full, runs, sizes };
  writeFileSync(LATEST, JSON.stringify(results));
  return results;
}

function checkWritable({ full }: { full: boolean }): void {
  if (!full) throw new Error("--write needs a full run: leave out --libraries, --groups, --node and --node-flag");
}

async function report(options: Options): Promise<void> {
  if (options.write) checkWritable(options);
  const results = options.replay ? (JSON.parse(readFileSync(LATEST, "utf8")) as Results) : await measureAll(options);
  for (const { title, body } of sections(results)) console.log(`## ${title}\n\n${body}\n`);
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
