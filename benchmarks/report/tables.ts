import type { Run } from "../harness/measure.js";
import type { Size } from "../harness/sizes.js";
import { SKIP_SIZES, type Workload } from "../workloads/catalogue.js";
import {
  againstFastestPeer,
  entrants,
  fastestPeer,
  geometricMean,
  growth,
  meanAgainstLoop,
  ratio,
  timeOf,
} from "./figures.js";
import { ABSENT, formatBytes, formatCount, formatRatio, formatTime, table } from "./format.js";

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
    const ours = workload.group === "async" ? ["async"] : ["stridewise", "plain"];
    const times = ["loop", peer?.id, ours[0], ours[1]].map((library) => formatTime(timeOf(run, workload, library)));
    const title = workload.group === "merging" ? `merging ${workload.title}` : workload.title;
    return [title, peer?.label ?? ABSENT, ...times, formatRatio(againstFastestPeer(run, workload, ours[0]!))];
  });
  return table(["workload", "fastest peer", "loop", "peer", "`pipe`", "`autoCompile` off", "`pipe` ÷ peer"], rows, 2);
}

/** For each workload, `pipe` as a multiple of the loop. */
export function loopTable(run: Run, workloads: Workload[]): string {
  const libraries = ["stridewise", "plain"];
  const rows = workloads.map((workload) => [
    workload.title,
    formatTime(timeOf(run, workload, "loop")),
    ...libraries.map((library) => formatRatio(ratio(run, workload, library, "loop"))),
  ]);
  const means = libraries.map((library) => geometricMean(workloads.map((each) => ratio(run, each, library, "loop"))));
  const last = ["geometric mean", "", ...means.map(formatRatio)];
  return table(["pipeline", "loop", "`pipe` ÷ loop", "with `autoCompile` off"], [...rows, last]);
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

/** For each way to skip, `pipe` at each size, and the fastest peer at the middle one. */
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

export function sizesTable(sizes: Size[], withTargets: boolean): string {
  const rows = sizes.map(({ library, imports, bytes, limit }) => [
    library,
    imports === "*" ? "everything" : `\`${imports}\``,
    formatBytes(bytes),
    limit === undefined ? "" : `≤ ${formatBytes(limit)}${bytes > limit ? ", **missed**" : ""}`,
  ]);
  return table(["library", "imports", "minified and gzipped", ...(withTargets ? ["target"] : [])], rows, 2);
}
