import type { Results } from "../harness/results.js";
import { EVERYDAY_SIZES } from "../workloads/everyday.js";
import { everydayAt } from "./everyday.js";
import { mainRun, measured, runtimeName } from "./figures.js";
import { filesHeadline } from "./files.js";
import { formatCount, formatRatio, table } from "./format.js";
import { againstPeers } from "./means.js";
import { programsTable } from "./sizes.js";

const WAYS = { plugin: "with the plugin", plain: "a bundle without it", stridewise: "no bundler" };

/** The README's figures. */
export function headline(results: Results): string {
  const run = mainRun(results);
  const times = EVERYDAY_SIZES.map((size) => [
    formatCount(size),
    ...Object.keys(WAYS).map((library) => formatRatio(againstPeers(everydayAt(size))(run, library))),
  ]);
  const [basic, , application] = measured(results.programs);
  return [
    "Time, as a multiple of the quickest of array methods, es-toolkit and lodash. Each figure is the geometric mean of\n" +
      `${everydayAt(EVERYDAY_SIZES[0]).length} everyday jobs on ${runtimeName(run)}, and less is better.`,
    table(["items", ...Object.values(WAYS)], times),
    "Bundle size, minified and gzipped:",
    programsTable([measured(basic), measured(application)], false),
    filesHeadline(measured(results.files)),
  ].join("\n\n");
}
