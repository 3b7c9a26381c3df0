import type { Run } from "../harness/results.js";
import { ASYNC_JOBS, ASYNC_SOURCES, asyncTask } from "../workloads/asyncJobs.js";
import type { Workload } from "../workloads/catalogue.js";
import { geometricMean, ratio, timeOf } from "./figures.js";
import { formatRatio, formatTime, table } from "./format.js";

/** Compares each job with its hand-written loop. Sorts the worst first, by the first source that was measured. */
export function asyncJobsTable(run: Run, workloads: Workload[]): string {
  const jobs = Object.entries(ASYNC_JOBS)
    .map(([name, { title }]) => {
      const bySource = ASYNC_SOURCES.map((source) => workloads.find(({ task }) => task === asyncTask(name, source)));
      const ratios = bySource.map((workload) => workload && ratio(run, workload, "async", "loop"));
      const cells = bySource.flatMap((workload, at) => [
        formatTime(timeOf(run, workload, "loop")),
        formatRatio(ratios[at]),
      ]);
      return { row: [title, ...cells], rank: ratios.find(Boolean) ?? 0 };
    })
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank);
  if (jobs.length === 0) return "";
  const header = ["job", ...ASYNC_SOURCES.flatMap((source) => [`${source}: loop`, "time ÷ loop"])];
  return table(
    header,
    jobs.map(({ row }) => row),
  );
}

/** The mean, the best and the worst job over each source. */
export function asyncMeansTable(run: Run, workloads: Workload[]): string {
  const rows = ASYNC_SOURCES.flatMap((source) => {
    const jobs = workloads.filter((workload) => workload.source === source);
    const ratios = jobs.flatMap((workload) => ratio(run, workload, "async", "loop") ?? []);
    if (ratios.length === 0) return [];
    return [[source, ...[geometricMean(ratios), Math.min(...ratios), Math.max(...ratios)].map(formatRatio)]];
  });
  if (rows.length === 0) return "";
  return table(["time ÷ loop, by source", "geometric mean", "best job", "worst job"], rows);
}
