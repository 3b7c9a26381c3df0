import type { DashboardSize } from "../bundles/dashboard.js";
import type { Run } from "../harness/results.js";
import { inGroup, OVER_TEN, SKIP_SIZES, type Workload } from "../workloads/catalogue.js";
import { EVERYDAY_SIZES } from "../workloads/everyday.js";
import { LEXER_SIZES, LEXERS } from "../workloads/lexers.js";
import { everydayAt, LIKE_THE_PLATFORM } from "./everyday.js";
import { againstFastestPeer, divide, geometricMean, growth, runtimeName, ratio, timeOf } from "./figures.js";
import { ABSENT, formatBytes, formatCount, formatRatio, table, verdict } from "./format.js";
import { againstMoo, lexerAt } from "./lexers.js";
import { WAYS } from "./tables.js";

type Way = keyof typeof WAYS;

interface Target {
  what: string;
  limit: number;
  workloads: Workload[];
  /** Whether the limit holds for the workloads' geometric mean, or for the worst of them. */
  of: "mean" | "worst";
  figure: (run: Run, workload: Workload) => number | undefined;
  /** An alternative target. Meeting either one is enough. */
  or?: Target;
  /** The only runtime to which the target applies. By default it applies to all. */
  on?: string;
}

const pipeAgainstPeers = {
  workloads: inGroup("pipelines"),
  figure: (run: Run, workload: Workload) => againstFastestPeer(run, workload, "stridewise"),
};

const asyncAgainstLoop: Target = {
  what: "async ÷ `for await` loop",
  limit: 1.3,
  workloads: inGroup("asyncPeers"),
  of: "worst",
  figure: (run, workload) => ratio(run, workload, "async", "loop"),
};

const asyncAgainstPeers: Target = {
  ...asyncAgainstLoop,
  what: "or async ÷ fastest peer",
  limit: 0.5,
  figure: (run, workload) => againstFastestPeer(run, workload, "async"),
};

const EVERYDAY_RUNTIME = "Node 24";

const everydayTitle = (library: Way, size: number): string => `everyday, ${formatCount(size)} items: ${WAYS[library]}`;

/** @param limits The limit on the geometric mean, for each of `EVERYDAY_SIZES`. */
function everydayMeanTargets(library: Way, limits: [number, number, number]): Target[] {
  return EVERYDAY_SIZES.map((size, at) => ({
    what: `${everydayTitle(library, size)} ÷ quickest rival, geometric mean`,
    limit: limits[at]!,
    workloads: everydayAt(size),
    of: "mean",
    figure: (run, workload) => againstFastestPeer(run, workload, library),
    on: EVERYDAY_RUNTIME,
  }));
}

function withoutCallbackTargets(library: Way): Target[] {
  return EVERYDAY_SIZES.slice(1).map((size) => ({
    what: `${everydayTitle(library, size)} ÷ platform, worst without a callback`,
    limit: 2,
    workloads: LIKE_THE_PLATFORM.filter((workload) => workload.size === size),
    of: "worst",
    figure: (run, workload) => ratio(run, workload, library, "array"),
    on: EVERYDAY_RUNTIME,
  }));
}

function dashboardTargets(library: Way, limit: number): Target[] {
  return inGroup("dashboard").map((workload) => ({
    what: `dashboard, ${formatCount(workload.size)} orders: ${WAYS[library]} ÷ array methods`,
    limit,
    workloads: [workload],
    of: "worst",
    figure: (run) => ratio(run, workload, library, "array"),
  }));
}

function lexerTarget(task: keyof typeof LEXERS, library: string, limit: number): Target {
  return {
    what: `lexer of ${formatCount(LEXER_SIZES[0])} characters: ${LEXERS[task]} ÷ moo`,
    limit,
    workloads: [lexerAt(task, LEXER_SIZES[0])],
    of: "worst",
    figure: (run, workload) => againstMoo(run, workload, library),
  };
}

const TARGETS: Target[] = [
  ...everydayMeanTargets("plain", [3, 2.1, 1.5]),
  ...withoutCallbackTargets("plain"),
  ...everydayMeanTargets("stridewise", [3, 1.6, 1.1]),
  ...withoutCallbackTargets("stridewise"),
  ...everydayMeanTargets("plugin", [1.6, 1.05, 0.9]),
  ...dashboardTargets("plugin", 0.7),
  ...dashboardTargets("plain", 1.3),
  ...dashboardTargets("stridewise", 1.3),
  { what: "`pipe` ÷ fastest peer of each workload, geometric mean", limit: 0.4, of: "mean", ...pipeAgainstPeers },
  { what: "`pipe` ÷ fastest peer, worst workload", limit: 1.15, of: "worst", ...pipeAgainstPeers },
  {
    what: "`pipe` ÷ loop, geometric mean of the varied pipelines",
    limit: 2.5,
    workloads: inGroup("varied"),
    of: "mean",
    figure: (run, workload) => ratio(run, workload, "stridewise", "loop"),
  },
  {
    what: "with the plugin ÷ loop, geometric mean of the varied pipelines",
    limit: 1.5,
    workloads: inGroup("varied"),
    of: "mean",
    figure: (run, workload) => ratio(run, workload, "plugin", "loop"),
  },
  {
    what: "with the plugin ÷ loop, geometric mean over ten items",
    limit: 2.5,
    workloads: OVER_TEN,
    of: "mean",
    figure: (run, workload) => ratio(run, workload, "plugin", "loop"),
  },
  {
    what: "with the plugin ÷ fastest peer, worst over ten items",
    limit: 1,
    workloads: OVER_TEN,
    of: "worst",
    figure: (run, workload) => againstFastestPeer(run, workload, "plugin"),
  },
  {
    what: "`compile` ÷ loop, geometric mean",
    limit: 1.5,
    workloads: inGroup("pipelines"),
    of: "mean",
    figure: (run, workload) => ratio(run, workload, "compile", "loop"),
  },
  {
    what: "growth of an item's cost at 10× the size ÷ the loop's, worst",
    limit: 1.25,
    workloads: inGroup("scaling"),
    of: "worst",
    figure: (run, workload) => divide(growth(run, workload, "stridewise"), growth(run, workload, "loop")),
  },
  {
    what: "skipping 10⁹ items ÷ skipping 10³, worst",
    limit: 2,
    // Leaves out the state machines without `jump`, which must take every step.
    workloads: inGroup("skipping").filter(
      ({ size, jumps, task }) => size === SKIP_SIZES.at(-1) && (jumps ?? task.startsWith("mapped")),
    ),
    of: "worst",
    figure(run, workload) {
      const shortest = timeOf(run, workload.smaller?.smaller, "stridewise");
      // A missing time means that the size was skipped as too slow, which counts as a miss.
      return divide(timeOf(run, workload, "stridewise") ?? Infinity, shortest);
    },
  },
  {
    what: "`mergeSorted` ÷ `collate`, worst",
    limit: 1,
    workloads: inGroup("merging"),
    of: "worst",
    figure: (run, workload) => ratio(run, workload, "stridewise", "iter-tools"),
  },
  { ...asyncAgainstLoop, or: asyncAgainstPeers },
  { ...asyncAgainstPeers, or: asyncAgainstLoop },
  {
    ...asyncAgainstLoop,
    what: "async jobs over a generator ÷ loop, worst",
    limit: 3,
    workloads: inGroup("async").filter(({ source }) => source === "generator"),
  },
  lexerTarget("slicing", "stridewise", 0.5),
  lexerTarget("joining", "stridewise", 0.9),
  lexerTarget("streaming", "async", 6),
];

function valueOf(run: Run, { workloads, of, figure }: Target): number | undefined {
  const figures = workloads.map((workload) => figure(run, workload)).filter((value) => value !== undefined);
  if (figures.length < workloads.length) return undefined;
  return of === "mean" ? geometricMean(figures) : Math.max(...figures);
}

function isMet(run: Run, target: Target | undefined): boolean {
  return target !== undefined && (valueOf(run, target) ?? Infinity) <= target.limit;
}

function cell(run: Run, target: Target): string {
  const value = valueOf(run, target);
  if (value === undefined) return ABSENT;
  const worst =
    target.workloads.length > 1 &&
    target.of === "worst" &&
    target.workloads.find((workload) => target.figure(run, workload) === value);
  const isExempt = target.on !== undefined && target.on !== runtimeName(run);
  const remark = isExempt || isMet(run, target) ? "" : isMet(run, target.or) ? ", the other is met" : ", **missed**";
  return `${formatRatio(value)}${worst ? ` (${worst.title})` : ""}${remark}`;
}

/** The targets with their measured values. A target is left out if no run measured it. */
export function targetsTable(runs: Run[]): string {
  const rows = TARGETS.filter((target) => runs.some((run) => valueOf(run, target) !== undefined)).map((target) => [
    target.what,
    `≤ ${target.limit}`,
    ...runs.map((run) => cell(run, target)),
  ]);
  return rows.length > 0 ? table(["ratio of times", "target", ...runs.map(runtimeName)], rows, Infinity) : "";
}

/** The plugin should not make the dashboard's bundle larger. */
export function sizeTargetTable({ plugin, plain }: DashboardSize): string {
  const row = ["dashboard, with the plugin", formatBytes(plugin), verdict(formatBytes(plain), plugin > plain)];
  return table(["bundle", "minified and gzipped", "target: the plain bundle"], [row]);
}
