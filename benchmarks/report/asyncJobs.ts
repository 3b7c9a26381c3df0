import type { Run } from "../harness/results.js";
import { ASYNC_JOBS, ASYNC_SOURCES, asyncTask } from "../workloads/asyncJobs.js";
import type { Workload } from "../workloads/catalogue.js";
import { geometricMean, ratio, timeOf } from "./figures.js";
import { formatRatio, formatTime, table } from "./format.js";

/** Each job that was measured against its loop, worst first over the first source that it has, and then the means. */
export function asyncJobsTable(run: Run, workloads: Workload[]): string {
  const jobs = Object.entries(ASYNC_JOBS)
    .map(([name, { title }]) => {
      const bySource = ASYNC_SOURCES.map((source) => workloads.find(({ task }) => task === asyncTask(name, source)));
      const ratios = bySource.map((workload) => workload && ratio(run, workload, "async", "loop"));
      const cells = bySource.flatMap((workload, at) => [
        formatTime(timeOf(run, workload, "loop")),
        formatRatio(ratios[at]),
      ]);
      return { row: [title, ...cells], ratios, rank: ratios.find(Boolean) ?? 0 };
    })
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank);
  if (jobs.length === 0) return "";
  const means = ASYNC_SOURCES.flatMap((_, at) => [
    "",
    formatRatio(geometricMean(jobs.map(({ ratios }) => ratios[at]))),
  ]);
  const header = ["job", ...ASYNC_SOURCES.flatMap((source) => [`${source}: loop`, "time ÷ loop"])];
  return table(header, [...jobs.map(({ row }) => row), ["geometric mean", ...means]]);
}
