import { readFileSync, writeFileSync } from "node:fs";
import type { Run } from "../harness/measure.js";
import type { Size } from "../harness/sizes.js";
import { inGroup } from "../workloads/catalogue.js";
import { barChart } from "./barChart.js";
import { entrants, mainRun, meanAgainstLoop, runtimeName, type Results } from "./figures.js";
import { formatBytes } from "./format.js";
import { SECTIONS } from "./sections.js";

const ROOT = new URL("../../../", import.meta.url);
const MARKED = /<!-- bench:(\w+) -->.*?<!-- \/bench:\1 -->/gs;

/** Rewrites the marked sections of docs/performance.md and the README, and the two charts. */
export function writeDocs(results: Results): void {
  for (const path of ["docs/performance.md", "README.md"]) {
    const page = new URL(path, ROOT);
    const text = readFileSync(page, "utf8").replace(MARKED, (_, name: string) => {
      const section = SECTIONS[name];
      if (!section) throw new Error(`${path} marks a section "${name}"; there are ${Object.keys(SECTIONS).join(", ")}`);
      return `<!-- bench:${name} -->\n\n${section(results)}\n\n<!-- /bench:${name} -->`;
    });
    writeFileSync(page, text);
  }
  writeFileSync(new URL("docs/time.svg", ROOT), timeChart(mainRun(results)));
  writeFileSync(new URL("docs/size.svg", ROOT), sizeChart(results.sizes));
}

function timeChart(run: Run): string {
  const workloads = inGroup("pipelines");
  const bars = entrants(run, workloads).map(({ id, label, role }) => {
    const [value, remark] = meanAgainstLoop(run, workloads, id);
    return { label, value, text: `${value.toFixed(1)}×${remark}`, highlighted: role === "ours" };
  });
  const note = `Geometric mean over ${workloads.length} pipelines of 10,000 items, on ${runtimeName(run)}. Shorter is faster.`;
  return barChart("Time, as a multiple of a hand-written loop's", [note], [{ heading: "", bars }]);
}

function sizeChart(sizes: Size[]): string {
  const bars = sizes
    .filter(({ compared }) => compared)
    .map(({ library, bytes }) => ({
      label: library,
      value: bytes,
      text: formatBytes(bytes),
      highlighted: library === "stridewise",
    }));
  const note = "Bundled with esbuild, minified and gzipped. Shorter is smaller.";
  return barChart("Bundle size of a map, filter, take and collect pipeline", [note], [{ heading: "", bars }]);
}
