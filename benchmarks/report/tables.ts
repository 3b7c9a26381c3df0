import type { Run } from "../harness/results.js";
import { SKIP_SIZES, type Workload } from "../workloads/catalogue.js";
import {
  againstFastestPeer,
  entrants,
  fastestPeer,
  geometricMean,
  growth,
  meanAgainstLoop,
  ratio,
  runtimeName,
  timeOf,
} from "./figures.js";
import { ABSENT, formatCount, formatRatio, formatTime, table, verdict } from "./format.js";

/** The three ways to run `pipe`: loaded by a runtime, bundled with the plugin, and bundled without. */
export const WAYS = { stridewise: "runtime", plugin: "plugin", plain: "plain bundle" };
const [WAY_IDS, WAY_TITLES] = [Object.keys(WAYS), Object.values(WAYS)];

export function timesTable(run: Run, workloads: Workload[]): string {
  const rows = entrants(run, workloads).map(({ id, label }) => {
    const [mean, remark] = meanAgainstLoop(run, workloads, id);
    return [label, ...workloads.map((workload) => formatTime(timeOf(run, workload, id))), formatRatio(mean) + remark];
  });
  const summary = workloads.length > 1 ? "÷ loop, geometric mean" : "÷ loop";
  return table(["library", ...workloads.map(({ title }) => title), summary], rows);
}

/** For each workload, `pipe` beside the fastest peer. */
export function peersTable(run: Run, workloads: Workload[]): string {
  const rows = workloads.map((workload) => {
    const peer = fastestPeer(run, workload);
    const ours = workload.isAsync ? ["async"] : WAY_IDS;
    const times = ["loop", peer?.id, ours[0], ours[1], ours[2]].map((library) =>
      formatTime(timeOf(run, workload, library)),
    );
    const title = workload.group === "merging" ? `merging ${workload.title}` : workload.title;
    return [title, peer?.label ?? ABSENT, ...times, formatRatio(againstFastestPeer(run, workload, ours[0]!))];
  });
  return table(["workload", "fastest peer", "loop", "peer", ...WAY_TITLES, "runtime ÷ peer"], rows, 2);
}

/** For each workload, the time of `pipe` as a multiple of the hand-written loop's. */
export function loopTable(run: Run, workloads: Workload[]): string {
  const rows = workloads.map((workload) => [
    workload.title,
    formatTime(timeOf(run, workload, "loop")),
    ...WAY_IDS.map((library) => formatRatio(ratio(run, workload, library, "loop"))),
  ]);
  const means = WAY_IDS.map((library) => geometricMean(workloads.map((each) => ratio(run, each, library, "loop"))));
  const last = ["geometric mean", "", ...means.map(formatRatio)];
  return table(["pipeline", "loop", ...WAY_TITLES.map((way) => `${way} ÷ loop`)], [...rows, last]);
}

export function growthTable(run: Run, workloads: Workload[]): string {
  const rows = entrants(run, workloads).map(({ id, label }) => [
    label,
    ...workloads.map((workload) => formatRatio(growth(run, workload, id))),
  ]);
  return table(["library", ...workloads.map(({ title }) => title)], rows);
}

export function skippingTable(run: Run, workloads: Workload[]): string {
  const rows = [...new Set(workloads.map(({ title }) => title))].flatMap((title) => {
    const series = workloads.filter((workload) => workload.title === title);
    return entrants(run, series).map(({ id, label }, index) => [
      index === 0 ? title : "",
      label,
      ...series.map((workload) => formatTime(timeOf(run, workload, id))),
    ]);
  });
  return table(["workload", "library", ...SKIP_SIZES.map((size) => `${formatCount(size)} items`)], rows, 2);
}

/** For each skipping workload, the time of `pipe` at each size, and of the fastest peer at the middle size. */
export function skippingSummary(run: Run, workloads: Workload[]): string {
  const rows = [...new Set(workloads.map(({ title }) => title))].map((title) => {
    const series = workloads.filter((workload) => workload.title === title);
    const peer = fastestPeer(run, series[1]!);
    const theirs = peer ? `${formatTime(timeOf(run, series[1], peer.id))} (${peer.label})` : ABSENT;
    return [title, ...series.map((workload) => formatTime(timeOf(run, workload, "stridewise"))), theirs];
  });
  const sizes = SKIP_SIZES.map(formatCount);
  return table(["workload", ...sizes.map((size) => `${size} items`), `fastest peer, ${sizes[1]!}`], rows);
}

/** For each sort, the time of `pipe` divided by that of `toSorted`. */
export function sortingTable(runs: Run[], workloads: Workload[], withTargets: boolean): string {
  const rows = workloads.map((workload) => {
    const { title, limit = Infinity } = workload;
    const shares = runs.map((run) => ratio(run, workload, "stridewise", "loop"));
    const figures = runs.flatMap((run, at) => [formatTime(timeOf(run, workload, "loop")), formatRatio(shares[at])]);
    const isMissed = shares.some((share = 0) => share > limit);
    return [title, ...figures, ...(withTargets ? [verdict(String(limit), isMissed)] : [])];
  });
  const columns = runs.flatMap((run) => [`\`toSorted\`, ${runtimeName(run)}`, "share"]);
  return table(["sorted by", ...columns, ...(withTargets ? ["target"] : [])], rows);
}
