import { ASYNC_ROUND_TIME, ROUND_TIME, type Run } from "../harness/measure.js";
import type { Size } from "../harness/sizes.js";
import { inGroup, SKIP_SIZES, type Group, type Workload } from "../workloads/catalogue.js";
import {
  againstFastestPeer,
  entrants,
  fastestPeer,
  geometricMean,
  growth,
  meanAgainstLoop,
  nodeName,
  ratio,
  timeOf,
} from "./figures.js";
import { ABSENT, formatBytes, formatCount, formatRatio, formatTime, table } from "./format.js";
import { targetsTable } from "./targets.js";

/** All that one `npm run bench` measured. */
export interface Results {
  machine: string;
  rounds: number;
  full: boolean;
  runs: Run[];
  sizes: Size[];
}

/** A part of the report, in Markdown. */
export interface Section {
  /** Its name in the markers of docs/performance.md. */
  name: string;
  title: string;
  body: string;
}

/** The sections that the results have figures for. */
export function sections(results: Results): Section[] {
  const { runs, sizes } = results;
  const perNode = (group: Group, draw: (run: Run, workloads: Workload[]) => string): string =>
    runs
      .filter((run) => inGroup(group).some(({ id }) => id in run.timings))
      .map((run) => `${nodeName(run)}:\n\n${draw(run, inGroup(group))}`)
      .join("\n\n");
  return [
    { name: "method", title: "Machine and method", body: runs.length > 0 ? method(results) : "" },
    { name: "pipelines", title: "Pipelines of 10,000 items", body: perNode("pipelines", timesTable) },
    { name: "ratios", title: "Pipelines, as ratios", body: perNode("pipelines", ratiosTable) },
    {
      name: "scaling",
      title: "An item's cost at 100,000 items ÷ its cost at 10,000",
      body: perNode("scaling", growthTable),
    },
    { name: "stages", title: "Steps, groups and lookahead over 10,000 items", body: perNode("stages", timesTable) },
    { name: "merging", title: "Merging 10,240 items", body: perNode("merging", timesTable) },
    { name: "skipping", title: "Skipping", body: perNode("skipping", skippingTable) },
    { name: "async", title: "An async generator of 10,000 items", body: perNode("async", timesTable) },
    { name: "sizes", title: "Bundle size", body: sizes.length > 0 ? sizesTable(sizes) : "" },
    { name: "targets", title: "Targets", body: targetsTable(runs) },
  ].filter(({ body }) => body);
}

function method({ machine, rounds, runs }: Results): string {
  return [
    `Measured with \`npm run bench\` on ${machine}, with Node ${runs.map(({ node }) => node).join(" and ")}.`,
    "Each library has a process of its own, warmed on all workloads, and its results are checked against the loop's.",
    `The processes take turns, one at a time, in ${rounds} tinybench rounds of ${ROUND_TIME} ms for each workload (${ASYNC_ROUND_TIME} ms if async;`,
    "a slow call runs in every fifth).",
    "A time is the median of the best round, in the library's fastest idiom. A dash marks what a library",
    "cannot express, or would need more than a second for.",
  ].join("\n");
}

function timesTable(run: Run, workloads: Workload[]): string {
  const rows = entrants(run, workloads).map(({ id, label }) => {
    const [mean, remark] = meanAgainstLoop(run, workloads, id);
    return [label, ...workloads.map((workload) => formatTime(timeOf(run, workload, id))), formatRatio(mean) + remark];
  });
  const summary = workloads.length > 1 ? "÷ loop, geometric mean" : "÷ loop";
  return table(["library", ...workloads.map(({ title }) => title), summary], rows);
}

function ratiosTable(run: Run, workloads: Workload[]): string {
  const columns: ((workload: Workload) => number | undefined)[] = [
    (workload) => againstFastestPeer(run, workload, "stridewise"),
    (workload) => ratio(run, workload, "stridewise", "loop"),
    (workload) => ratio(run, workload, "compile", "loop"),
  ];
  const rows = workloads.map((workload) => {
    const peer = fastestPeer(run, workload);
    const idiom = peer && run.timings[workload.id]?.[peer.id]?.idiom;
    const name = peer ? peer.label + (idiom ? ` (${idiom})` : "") : ABSENT;
    return [workload.title, name, ...columns.map((figure) => formatRatio(figure(workload)))];
  });
  const means = ["geometric mean", "", ...columns.map((figure) => formatRatio(geometricMean(workloads.map(figure))))];
  return table(["workload", "fastest peer", "`pipe` ÷ peer", "`pipe` ÷ loop", "`compile` ÷ loop"], [...rows, means], 2);
}

function growthTable(run: Run, workloads: Workload[]): string {
  const rows = entrants(run, workloads).map(({ id, label }) => [
    label,
    ...workloads.map((workload) => formatRatio(growth(run, workload, id))),
  ]);
  return table(["library", ...workloads.map(({ title }) => title)], rows);
}

function skippingTable(run: Run, workloads: Workload[]): string {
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

function sizesTable(sizes: Size[]): string {
  const rows = sizes.map(({ library, imports, bytes, limit }) => [
    library,
    imports === "*" ? "everything" : `\`${imports}\``,
    formatBytes(bytes),
    limit === undefined ? "" : `≤ ${formatBytes(limit)}${bytes > limit ? ", **missed**" : ""}`,
  ]);
  return table(["library", "imports", "minified and gzipped", "target"], rows, 2);
}
