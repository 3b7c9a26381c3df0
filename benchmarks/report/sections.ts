import { ASYNC_ROUND_TIME } from "../harness/measure.js";
import type { Results, Run } from "../harness/results.js";
import { ASYNC, DASHBOARD, EVERYDAY, GENERAL, HOT_ITEMS, LEXING, WARM_UP_ITEMS } from "../harness/suites.js";
import { turnsFor } from "../onOff/measureOnOff.js";
import { inGroup, OVER_TEN, WORKLOADS } from "../workloads/catalogue.js";
import { asyncJobsTable, asyncMeansTable } from "./asyncJobs.js";
import { dashboardBytes, dashboardTimes } from "./dashboard.js";
import { everydayJobs, everydayMeans } from "./everyday.js";
import { againstFastestPeer, fastestPeer, mainRun, measured, ratio, runtimeName } from "./figures.js";
import { filesSection } from "./files.js";
import { formatCount, formatRatio, table } from "./format.js";
import { headline } from "./headline.js";
import { lexersTable } from "./lexers.js";
import { meansTable } from "./means.js";
import { onOffTable } from "./onOff.js";
import { growthSection, programsTable, sizesTable } from "./sizes.js";
import { loopTable, peersTable, skippingSummary, sortingTable } from "./tables.js";

/** The functions that write the manual's figures in Markdown. Each key is the NAME in a `bench:NAME` marker. */
export const SECTIONS: Record<string, (results: Results) => string> = {
  headline,
  sameText: (results) => sameText(mainRun(results)),
  means: ({ runs }) => meansTable(runs),
  everyday: ({ runs }) => measured(everydayMeans(runs) || undefined),
  everydayJobs: onMainRun(everydayJobs),
  dashboard: ({ runs, dashboardSize }) =>
    `${measured(dashboardTimes(runs) || undefined)}\n\n${dashboardBytes(measured(dashboardSize))}`,
  pipelines: onMainRun((run) => peersTable(run, inGroup("pipelines"))),
  varied: onMainRun((run) => loopTable(run, inGroup("varied"))),
  short: onMainRun((run) => peersTable(run, OVER_TEN)),
  others: onMainRun((run) => peersTable(run, (["stages", "merging", "asyncPeers"] as const).flatMap(inGroup))),
  async: onMainRun((run) => measured(asyncJobsTable(run, inGroup("async")) || undefined)),
  asyncMeans: onMainRun((run) => measured(asyncMeansTable(run, inGroup("async")) || undefined)),
  lexers: ({ runs }) => measured(lexersTable(runs) || undefined),
  skipping: onMainRun((run) => skippingSummary(run, inGroup("skipping"))),
  sorting: ({ runs }) =>
    sortingTable(
      runs.filter(({ runtime }) => runtime.isNode),
      inGroup("sorting"),
      false,
    ),
  onOff: ({ runs }) => measured(onOffTable(runs, false) || undefined),
  losses,
  files: ({ files }) => filesSection(measured(files), false),
  programs: ({ programs }) => programsTable(measured(programs), false),
  growth: ({ growth }) => growthSection(measured(growth)),
  sizes: ({ sizes }) =>
    sizesTable(
      measured(sizes).filter(({ library }) => library.startsWith("stridewise")),
      false,
    ),
  method,
};

function onMainRun(draw: (run: Run) => string): (results: Results) => string {
  return (results) => `On ${runtimeName(mainRun(results))}:\n\n${draw(mainRun(results))}`;
}

/** The sentence on how much slower a pipeline is when it shares its generated loop with other pipelines. */
function sameText(run: Run): string {
  const [own, shared] = ["filterMapSum", "sameText"].map((wanted) => {
    const workload = measured(WORKLOADS.find(({ task }) => task === wanted));
    return formatRatio(ratio(run, workload, "stridewise", "loop"));
  });
  return `\`filter, map, sum\` takes ${own} times as long as a hand-written loop, and ${shared} times if it shares its loop.`;
}

/** A ratio nearer to 1 than this is within the noise. */
const LOSS = 1.05;

/** Lists the workloads on which a peer beats stridewise, unbundled or with the plugin. Other cells are empty. */
function losses({ runs }: Results): string {
  const workloads = (["pipelines", "short", "stages", "merging", "asyncPeers"] as const).flatMap(inGroup);
  const ways = { stridewise: "runtime", async: "runtime", plugin: "plugin" };
  const rows = Object.entries(ways).flatMap(([library, way]) =>
    workloads.flatMap((workload) => {
      const cells = runs.map((run) => {
        const loss = againstFastestPeer(run, workload, library) ?? 0;
        return loss > LOSS ? `${formatRatio(loss)} (${fastestPeer(run, workload)!.label})` : "";
      });
      const title = workload.group === "short" ? `${workload.title}, ten items` : workload.title;
      return cells.some(Boolean) ? [[title, way, ...cells]] : [];
    }),
  );
  if (rows.length === 0) return "No peer was faster on any workload.";
  return table(["`pipe` ÷ the peer that is faster", "way", ...runs.map(runtimeName)], rows, 2);
}

export function method({ machine, rounds, runs }: Results): string {
  const runtimes = runs.map(({ runtime }) => `${runtime.isNode ? "Node" : runtime.label} ${runtime.version}`);
  return [
    `Measured with \`npm run bench\` on ${machine}, with ${new Intl.ListFormat("en-GB").format(runtimes)}.`,
    "",
    "- Each library runs in its own process or page, is warmed up on all workloads, and must return what the loop returns.",
    `- Callbacks are inline closures. Each workload has ${GENERAL.copies} copies, whose callbacks differ only in their parameters' names.`,
    "  Calls go to the copies in turn, so that the library sees many callbacks, as in a real program.",
    `- Before it is timed, each copy of a loop has read ${formatCount(WARM_UP_ITEMS.loop!)} items, or ${formatCount(WARM_UP_ITEMS.stridewise!)} if it must first compile itself.`,
    `- The processes take turns in ${rounds} tinybench rounds of ${GENERAL.roundTime} ms for each workload, or ${ASYNC_ROUND_TIME} ms against async libraries. A slow call, other`,
    "  than a sort, runs in every fifth round. A time is the median of the rounds, for the library's fastest idiom.",
    "- A dash marks what was not measured, what a library cannot express, or what would take it more than a second.",
    `- The everyday jobs run apart from the others, in ${EVERYDAY.copies} copies and rounds of ${EVERYDAY.roundTime} ms. Their rivals are the platform, es-toolkit,`,
    `  es-toolkit/fp and lodash, whose results must agree. In a runtime, each pipeline has first read ${formatCount(HOT_ITEMS)} items.`,
    `- The dashboard runs apart in one copy and rounds of ${DASHBOARD.roundTime} ms, and must agree with the array methods.`,
    `- The async jobs run apart in ${ASYNC.copies} copies and rounds of ${ASYNC.roundTime} ms, and must agree with their loops.`,
    `- The lexers run apart in one copy and rounds of at least ${LEXING.roundTime} ms, and must agree with moo.`,
    `- Each case of \`autoCompile\` runs in a pair of fresh processes, one with it on and one off. A ratio is the median of ${turnsFor(rounds)} pairs.`,
  ].join("\n");
}
