import { COLD_ITEMS, COLD_PIPELINES } from "../harness/cold.js";
import { COPIES } from "../harness/copies.js";
import { ASYNC_ROUND_TIME, ROUND_TIME, type Run } from "../harness/measure.js";
import { inGroup, type Group } from "../workloads/catalogue.js";
import {
  againstFastestPeer,
  divide,
  fastestPeer,
  geometricMean,
  mainRun,
  ratio,
  runtimeName,
  type Results,
} from "./figures.js";
import { filesHeadline, filesSection } from "./files.js";
import { formatBytes, formatCount, formatRatio, table } from "./format.js";
import { loopTable, peersTable, sizesTable, skippingSummary } from "./tables.js";

/** The parts of the manual that hold figures, in Markdown, by the names in their markers. */
export const SECTIONS: Record<string, (results: Results) => string> = {
  headline,
  means: ({ runs }) => meansTable(runs, MEANS),
  pipelines: onMainRun((run) => peersTable(run, inGroup("pipelines"))),
  varied: onMainRun((run) => loopTable(run, inGroup("varied"))),
  others: onMainRun((run) => peersTable(run, (["stages", "merging", "async"] as const).flatMap(inGroup))),
  skipping: onMainRun((run) => skippingSummary(run, inGroup("skipping"))),
  losses,
  files: ({ files }) => filesSection(files!, false),
  sizes: ({ sizes }) =>
    sizesTable(
      sizes.filter(({ library }) => library.startsWith("stridewise")),
      false,
    ),
  method,
};

function onMainRun(draw: (run: Run) => string): (results: Results) => string {
  return (results) => `On ${runtimeName(mainRun(results))}:\n\n${draw(mainRun(results))}`;
}

type Mean = [what: string, figure: (run: Run) => number | undefined];

function againstPeers(library: string): Mean[1] {
  return (run) => geometricMean(inGroup("pipelines").map((workload) => againstFastestPeer(run, workload, library)));
}

function againstLoop(library: string, group: Group): Mean[1] {
  return (run) => geometricMean(inGroup(group).map((workload) => ratio(run, workload, library, "loop")));
}

const HEADLINES: Mean[] = [
  ["`pipe` ÷ the fastest peer of each, over eight common pipelines", againstPeers("stridewise")],
  ["The same with `autoCompile` off, as in a bundle", againstPeers("plain")],
  ["`pipe` ÷ a hand-written loop, over a dozen varied pipelines", againstLoop("stridewise", "varied")],
];

export const MEANS: Mean[] = [
  ...HEADLINES,
  ["The same with `autoCompile` off", againstLoop("plain", "varied")],
  ["`pipe` ÷ a hand-written loop, over the eight", againstLoop("stridewise", "pipelines")],
  ["`compile` ÷ a hand-written loop, over the eight", againstLoop("compile", "pipelines")],
  [
    `${formatCount(COLD_PIPELINES)} pipelines, each run once over ${formatCount(COLD_ITEMS)} items: on ÷ off`,
    (run) => divide(run.cold?.on, run.cold?.off),
  ],
];

export function meansTable(runs: Run[], means: Mean[]): string {
  const rows = means.map(([what, figure]) => [what, ...runs.map((run) => formatRatio(figure(run)))]);
  return table(["ratio of times, geometric mean", ...runs.map(runtimeName)], rows);
}

function headline({ runs, sizes, files }: Results): string {
  const bytes = sizes.find(({ library, compared }) => library === "stridewise" && compared)?.bytes ?? NaN;
  const size = `\`pipe\`, \`map\`, \`filter\`, \`take\` and \`collect\` come to ${formatBytes(bytes)}, minified and gzipped.`;
  return `${meansTable(runs, HEADLINES)}\n\n${filesHeadline(files!)}\n${size}`;
}

/** A ratio nearer to 1 than this is within the noise. */
const LOSS = 1.05;

/** Each workload on which a peer is faster on some runtime. */
function losses({ runs }: Results): string {
  const rows = (["pipelines", "stages", "merging", "async"] as const).flatMap(inGroup).flatMap((workload) => {
    const ratios = runs.map((run) =>
      againstFastestPeer(run, workload, workload.group === "async" ? "async" : "stridewise"),
    );
    const cells = runs.map((run, at) => {
      const peer = (ratios[at] ?? 0) > LOSS ? ` (${fastestPeer(run, workload)!.label})` : "";
      return formatRatio(ratios[at]) + peer;
    });
    return ratios.some((value = 0) => value > LOSS) ? [[workload.title, ...cells]] : [];
  });
  if (rows.length === 0) return "No peer was faster on any of the workloads above.";
  return table(["`pipe` ÷ the fastest peer, where that is faster", ...runs.map(runtimeName)], rows);
}

export function method({ machine, rounds, runs }: Results): string {
  const runtimes = runs.map(({ runtime }) => `${runtime.isNode ? "Node" : runtime.label} ${runtime.version}`);
  return [
    `Measured with \`npm run bench\` on ${machine}, with ${new Intl.ListFormat("en-GB").format(runtimes)}.`,
    "Each library has a process of its own, warmed on all workloads, and its results are checked against the loop's.",
    `Callbacks are inline closures. Each workload exists in ${COPIES} copies, whose callbacks differ in the names of their`,
    "parameters, and each call goes to the next copy.",
    `The processes take turns, one at a time, in ${rounds} tinybench rounds of ${ROUND_TIME} ms for each workload (${ASYNC_ROUND_TIME} ms if async;`,
    "a slow call runs in every fifth).",
    "A time is the median of the best round, in the library's fastest idiom. A dash marks what was not measured, what a",
    "library cannot express, or what it would need more than a second for.",
  ].join("\n");
}
