import type { Run } from "../harness/results.js";
import { inGroup, OVER_TEN, type Workload } from "../workloads/catalogue.js";
import { againstFastestPeer, fastestPeer, meanOver, ratio, runtimeName } from "./figures.js";
import { formatRatio, table } from "./format.js";
import { WAYS } from "./tables.js";

/** A geometric mean, for one library on one runtime. */
export type Mean = (run: Run, library: string) => number | undefined;

export function againstPeers(workloads: Workload[]): Mean {
  return (run, library) => meanOver(workloads, (workload) => againstFastestPeer(run, workload, library));
}

export function againstLoop(workloads: Workload[]): Mean {
  return (run, library) => meanOver(workloads, (workload) => ratio(run, workload, library, "loop"));
}

const WAYS_AND_COMPILE = { ...WAYS, compile: "`compile`" };

const MEANS: [what: string, mean: Mean, libraries: Record<string, string>][] = [
  ["÷ the fastest peer of each, eight common pipelines", againstPeers(inGroup("pipelines")), WAYS],
  ["÷ a loop, the same eight", againstLoop(inGroup("pipelines")), WAYS_AND_COMPILE],
  ["÷ a loop, a dozen on arrays and ranges", againstLoop(inGroup("varied")), WAYS],
  ["÷ a loop, four over ten items", againstLoop(OVER_TEN), WAYS_AND_COMPILE],
  [
    "",
    (run) => meanOver(OVER_TEN, (workload) => ratio(run, workload, fastestPeer(run, workload)?.id ?? "", "loop")),
    { peer: "the fastest peer of each" },
  ],
];

/** The table of geometric means. A mean is left out if any time that it needs is missing. */
export function meansTable(runs: Run[]): string {
  const rows = MEANS.flatMap(([what, mean, libraries]) =>
    Object.entries(libraries)
      .map(([library, way]) => ({ way, means: runs.map((run) => mean(run, library)) }))
      .filter(({ means }) => means.some((value) => value !== undefined))
      .map(({ way, means }, at) => [at === 0 ? what : "", way, ...means.map(formatRatio)]),
  );
  return rows.length > 0 ? table(["time, geometric mean", "way", ...runs.map(runtimeName)], rows, 2) : "";
}
