import type { Results, Run } from "../harness/results.js";
import { inGroup, type Group, type Workload } from "../workloads/catalogue.js";
import { asyncJobsTable, asyncMeansTable } from "./asyncJobs.js";
import { dashboardBytes, dashboardTimes } from "./dashboard.js";
import { everydayMeans, everydayPrintout } from "./everyday.js";
import { runtimeName } from "./figures.js";
import { filesSection } from "./files.js";
import { lexersTable } from "./lexers.js";
import { meansTable } from "./means.js";
import { onOffTable } from "./onOff.js";
import { method } from "./sections.js";
import { growthSection, programsTable, sizesTable } from "./sizes.js";
import { growthTable, loopTable, skippingTable, sortingTable, timesTable } from "./tables.js";
import { sizeTargetTable, targetsTable } from "./targets.js";

/** The report for the terminal: every measurement, for every library and runtime, with the targets. */
export function printout(results: Results): string {
  const { runs, sizes, programs, growth, dashboardSize, files } = results;
  const perRun = (group: Group, draw: (run: Run, workloads: Workload[]) => string): string =>
    runs
      .map((run) => ({ run, workloads: inGroup(group).filter(({ id }) => id in run.timings) }))
      .filter(({ workloads }) => workloads.length > 0)
      .map(({ run, workloads }) => `${runtimeName(run)}:\n\n${draw(run, workloads)}`)
      .join("\n\n");
  const sections = {
    "Machine and method": method(results),
    "Everyday jobs, worst first": perRun("everyday", everydayPrintout),
    "A sales dashboard": dashboardTimes(runs),
    "Pipelines of 10,000 items": perRun("pipelines", timesTable),
    "Varied pipelines of 10,000 items": perRun("varied", loopTable),
    "Pipelines of ten items": perRun("short", timesTable),
    "An item's cost at 100,000 items ÷ its cost at 10,000": perRun("scaling", growthTable),
    "Steps, groups and lookahead over 10,000 items": perRun("stages", timesTable),
    "Merging 10,240 items": perRun("merging", timesTable),
    "Sorting 100,000 rows": perRun("sorting", (run, workloads) => sortingTable([run], workloads, true)),
    Skipping: perRun("skipping", skippingTable),
    "An async generator of 10,000 items": perRun("asyncPeers", timesTable),
    "Async jobs over 10,000 items, worst first": perRun("async", asyncJobsTable),
    "Async jobs in the mean": perRun("async", asyncMeansTable),
    Lexers: lexersTable(runs),
    "Reading files": files ? filesSection(files, true) : "",
    "`autoCompile` on ÷ off": onOffTable(runs, true),
    "Size of imports": sizes ? sizesTable(sizes, true) : "",
    "Size of programs": programs ? programsTable(programs, true) : "",
    "Size of the dashboard": dashboardSize ? dashboardBytes(dashboardSize) : "",
    "Size by the number of pipelines": growth ? growthSection(growth) : "",
    "Means of the everyday jobs": everydayMeans(runs),
    Means: meansTable(runs),
    Targets: targetsTable(runs),
    "Target for the dashboard's size": dashboardSize ? sizeTargetTable(dashboardSize) : "",
  };
  return Object.entries(sections)
    .filter(([, body]) => body)
    .map(([title, body]) => `## ${title}\n\n${body}\n`)
    .join("\n");
}
