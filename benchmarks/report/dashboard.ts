import type { DashboardSize } from "../bundles/dashboard.js";
import type { Run } from "../harness/results.js";
import { inGroup } from "../workloads/catalogue.js";
import { ratio, runtimeName, timeOf } from "./figures.js";
import { formatBytes, formatCount, formatRatio, formatTime, table } from "./format.js";
import { WAYS } from "./tables.js";

/** The dashboard's time in each of `WAYS`, as a multiple of the array methods' time, by runtime and size. */
export function dashboardTimes(runs: Run[]): string {
  const rows = runs.flatMap((run) =>
    inGroup("dashboard")
      .filter(({ id }) => id in run.timings)
      .map((workload, at) => [
        at === 0 ? runtimeName(run) : "",
        formatCount(workload.size),
        formatTime(timeOf(run, workload, "array")),
        ...Object.keys(WAYS).map((library) => formatRatio(ratio(run, workload, library, "array"))),
      ]),
  );
  const header = ["time ÷ array methods", "orders", "array methods", ...Object.values(WAYS)];
  return rows.length > 0 ? table(header, rows) : "";
}

export function dashboardBytes({ plugin, plain }: DashboardSize): string {
  return `Minified and gzipped, the dashboard takes ${formatBytes(plugin)} with the plugin and ${formatBytes(plain)} without.`;
}
