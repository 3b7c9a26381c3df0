import { execFileSync } from "node:child_process";
import { availableParallelism, cpus, type } from "node:os";
import { fileURLToPath } from "node:url";
import { measureDashboardSize } from "./bundles/dashboard.js";
import { measureGrowth } from "./bundles/growth.js";
import { measureImports } from "./bundles/imports.js";
import { measurePrograms } from "./bundles/programs.js";
import { measureFiles } from "./files/measureFiles.js";
import { writeCopies } from "./harness/copies.js";
import { attempt, failures } from "./harness/failures.js";
import { measure } from "./harness/measure.js";
import { findNodes } from "./harness/nodes.js";
import { readOptions, USAGE, type Options } from "./harness/options.js";
import { showProgress } from "./harness/progress.js";
import { amended, readLatest, saveLatest, type Results, type Run } from "./harness/results.js";
import { SUITES } from "./harness/suites.js";
import { measureOnOff } from "./onOff/measureOnOff.js";
import { writeDocs } from "./report/docs.js";
import { printout } from "./report/printout.js";

/** @param save Called with the results so far after each part, so that an interruption loses only the current part. */
async function measureAll(options: Options, save: (results: Results) => void): Promise<Results> {
  const machine = `${cpus()[0]?.model.trim() ?? "unknown processor"}, ${availableParallelism()} cores, ${type()} ${process.arch}`;
  const results: Results = { machine, rounds: options.rounds, runs: [] };
  async function part(title: string, action: () => unknown): Promise<void> {
    showProgress(title);
    await attempt(title, action);
    showProgress("");
    console.error(`${title}: done after ${Math.round(process.uptime())} s`);
    save(results);
  }

  if (options.sizes) {
    await part("sizes of imports", async () => (results.sizes = await measureImports()));
    await part("sizes of programs", async () => (results.programs = await measurePrograms()));
    await part("sizes by the number of pipelines", async () => (results.growth = await measureGrowth()));
  }
  if (options.sizes || options.workloads.some(({ group }) => group === "dashboard")) {
    await part("size of the dashboard", async () => (results.dashboardSize = await measureDashboardSize()));
  }
  const suites = SUITES.filter(({ workloads }) => workloads.some((workload) => options.workloads.includes(workload)));
  for (const suite of suites) writeCopies(suite);
  for (const runtime of options.nodes) {
    const run: Run = { runtime, timings: {} };
    results.runs.push(run);
    for (const suite of suites) {
      await part(`${runtime.label}, ${suite.id} workloads`, async () =>
        Object.assign(run.timings, await measure(suite, runtime, options)),
      );
    }
    if (options.onOff && !runtime.isBrowser) {
      await part(
        `${runtime.label}, autoCompile on and off`,
        async () => (run.onOff = await measureOnOff(runtime, options.rounds)),
      );
    }
  }
  const nodes = options.nodes.filter(({ isNode }) => isNode);
  if (options.files && nodes.length > 0) await part("files", () => (results.files = measureFiles(nodes)));
  return results;
}

async function report(options: Options): Promise<void> {
  const { full, amend, replay, write } = options;
  if (write && !(full || amend || replay)) throw new Error("--write needs a full run, or --amend with a narrowed one");
  const earlier = amend ? readLatest() : undefined;
  function save(results: Results): void {
    if (earlier) saveLatest(amended(earlier, results));
    else if (full) saveLatest(results);
  }
  const results = replay ? readLatest() : await measureAll(options, save);
  await attempt("the report", () => console.log(printout(results)));
  if (write) await writeDocs(readLatest());
}

function printFeatures(): void {
  const node = findNodes().find(({ major }) => major >= 22);
  if (!node) throw new Error("--features needs Node 22 or later, for the iterator helpers");
  execFileSync(node.path, [fileURLToPath(new URL("features.js", import.meta.url))], { stdio: "inherit" });
}

await attempt("stopped", async () => {
  const options = readOptions();
  if (options.help) console.log(USAGE);
  else if (options.features) printFeatures();
  else await report(options);
});
for (const failure of failures) console.error(`bench: ${failure}`);
if (failures.length > 0) process.exitCode = 1;
