import type { Results, Run } from "../harness/results.js";
import { inGroup, WORKLOADS } from "../workloads/catalogue.js";
import { EVERYDAY_SIZES } from "../workloads/everyday.js";
import { everydayAt } from "./everyday.js";
import { mainRun, measured, ratio, runtimeName } from "./figures.js";
import { filesHeadline } from "./files.js";
import { ABSENT, formatBytes, formatCount, formatRatio, table } from "./format.js";
import { againstLoop, againstPeers, type Mean } from "./means.js";
import { WAYS } from "./tables.js";

/** The README's figures: the three ways side by side. */
export function headline(results: Results): string {
  const { runs, programs, files } = results;
  const run = mainRun(results);
  const browser = runs.find(({ runtime }) => runtime.isBrowser);
  const times = (what: string, mean: Mean, on: Run = run): string[] => [
    what,
    ...Object.keys(WAYS).map((library) => formatRatio(mean(on, library))),
  ];
  const [basic, , application] = measured(programs);
  const sizes = [measured(basic), measured(application)].map(({ title, plugin, plain }) => [
    `Size of ${title}`,
    ABSENT,
    formatBytes(plugin),
    formatBytes(plain),
  ]);
  const rows = [
    ...EVERYDAY_SIZES.map((size, at) => {
      const what = at === 0 ? "Time ÷ array methods, es-toolkit or lodash, everyday jobs" : "The same";
      return times(`${what} over ${formatCount(size)} items`, againstPeers(everydayAt(size)));
    }),
    times("Time ÷ the fastest peer of each, eight common pipelines", againstPeers(inGroup("pipelines"))),
    times("Time ÷ a hand-written loop, a dozen varied pipelines", againstLoop(inGroup("varied"))),
    ...(browser ? [times(`The same in ${runtimeName(browser)}`, againstLoop(inGroup("varied")), browser)] : []),
    ...sizes,
  ];
  return [
    table(["", "a runtime", "a bundle with the plugin", "a bundle without"], rows),
    `Times are geometric means on ${runtimeName(run)}, and sizes are minified and gzipped.\n${sameText(run)}`,
    filesHeadline(measured(files)),
  ].join("\n\n");
}

function sameText(run: Run): string {
  const [own, shared] = ["filterMapSum", "sameText"].map((wanted) => {
    const workload = measured(WORKLOADS.find(({ task }) => task === wanted));
    return formatRatio(ratio(run, workload, "stridewise", "loop"));
  });
  return (
    "In a runtime, pipelines with the same steps whose callbacks have the same text share one loop: `filter, map, sum`\n" +
    `then takes ${shared} times as long as a hand-written loop, where it otherwise takes ${own}. The plugin gives each its own.`
  );
}
