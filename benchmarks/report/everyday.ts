import { LIBRARIES } from "../harness/libraries.js";
import type { Run } from "../harness/results.js";
import platform from "../libraries/everyday/array.js";
import { inGroup, type Workload } from "../workloads/catalogue.js";
import { EVERYDAY_SIZES, JOBS_WITHOUT_CALLBACK } from "../workloads/everyday.js";
import { againstFastestPeer, entrants, fastestPeer, measured, ratio, runtimeName, timeOf } from "./figures.js";
import { ABSENT, formatCount, formatRatio, formatTime, table } from "./format.js";
import { againstPeers } from "./means.js";
import { WAYS } from "./tables.js";

/** The jobs that should be nearly as fast as a built-in: those that have one, take no callback and are not short. */
export const LIKE_THE_PLATFORM = inGroup("everyday").filter(
  ({ task, size }) => task in JOBS_WITHOUT_CALLBACK && task in platform && size > EVERYDAY_SIZES[0],
);

export function everydayAt(size: number): Workload[] {
  return inGroup("everyday").filter((workload) => workload.size === size);
}

const itemsOf = (size: number): string => `${formatCount(size)} items`;

/**
 * The mean time relative to each job's quickest rival, for each of `WAYS` and each size. A mean needs every job's time.
 */
export function everydayMeans(runs: Run[]): string {
  const rows = Object.entries(WAYS).flatMap(([library, way]) =>
    EVERYDAY_SIZES.map((size) => ({ size, means: runs.map((run) => againstPeers(everydayAt(size))(run, library)) }))
      .filter(({ means }) => means.some((mean) => mean !== undefined))
      .map(({ size, means }, at) => [at === 0 ? way : "", formatCount(size), ...means.map(formatRatio)]),
  );
  const what = `time ÷ the quickest rival, geometric mean of ${everydayAt(EVERYDAY_SIZES[0]).length} jobs`;
  return rows.length > 0 ? table([what, "items", ...runs.map(runtimeName)], rows) : "";
}

/** Each job in a plain bundle, in a runtime and with the plugin, for the manual. */
export function everydayJobs(run: Run): string {
  measured(inGroup("everyday").find(({ id }) => id in run.timings));
  const ways = ["plain", "stridewise", "plugin"];
  const rows = byJob(inGroup("everyday")).map((sizes) => [
    sizes[0]!.title,
    ...sizes.map((workload) => {
      const ratios = ways.map((library) => formatRatio(againstFastestPeer(run, workload, library)));
      return `${ratios.join(", ")} (${nameOf(fastestPeer(run, workload)?.id)})`;
    }),
  ]);
  return table(["plain bundle, runtime, plugin ÷ the quickest rival", ...EVERYDAY_SIZES.map(itemsOf)], rows, Infinity);
}

/** Each job against its quickest rival, and then against the platform, with the worst first. */
export function everydayPrintout(run: Run, workloads: Workload[]): string {
  const likeThePlatform = workloads.filter((workload) => LIKE_THE_PLATFORM.includes(workload));
  return [
    worstFirst(run, workloads, "÷ the quickest rival", (workload) => fastestPeer(run, workload)?.id),
    ...(likeThePlatform.length > 0
      ? [worstFirst(run, likeThePlatform, "without a callback, ÷ the platform", () => "array")]
      : []),
  ].join("\n\n");
}

function worstFirst(
  run: Run,
  workloads: Workload[],
  what: string,
  rival: (workload: Workload) => string | undefined,
): string {
  const ways = Object.entries(WAYS).filter(([way]) => entrants(run, workloads).some(({ id }) => id === way));
  const ratiosOf = (workload: Workload): (number | undefined)[] =>
    ways.map(([library]) => ratio(run, workload, library, rival(workload)));
  const worstOf = (sizes: Workload[]): number => Math.max(0, ...sizes.flatMap(ratiosOf).map((value) => value ?? 0));
  const columns = [...new Set(workloads.map(({ size }) => size))].sort((a, b) => a - b);
  const rows = byJob(workloads)
    .sort((a, b) => worstOf(b) - worstOf(a))
    .map((sizes) => [
      sizes[0]!.title,
      ...columns.flatMap((size) => {
        const workload = sizes.find((each) => each.size === size);
        if (!workload) return [ABSENT, ...ways.map(() => ABSENT)];
        const theirs = `${nameOf(rival(workload))} ${formatTime(timeOf(run, workload, rival(workload)))}`;
        return [theirs, ...ratiosOf(workload).map(formatRatio)];
      }),
    ]);
  return table([what, ...columns.flatMap((size) => [itemsOf(size), ...ways.map(([, way]) => way)])], rows);
}

/** Labels the library `array` as "platform", because its everyday jobs use other built-ins too. */
function nameOf(rival: string | undefined): string {
  return rival === "array" ? "platform" : (LIBRARIES.find(({ id }) => id === rival)?.label ?? ABSENT);
}

/** Each job's workloads, one for each size. */
function byJob(workloads: Workload[]): Workload[][] {
  return [...new Set(workloads.map(({ task }) => task))].map((job) => workloads.filter(({ task }) => task === job));
}
