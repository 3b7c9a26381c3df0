import { readFileSync, writeFileSync } from "node:fs";
import { attempt } from "../harness/failures.js";
import type { Results } from "../harness/results.js";
import { inGroup } from "../workloads/catalogue.js";
import { barChart } from "./barChart.js";
import { entrants, mainRun, meanAgainstLoop, measured, runtimeName } from "./figures.js";
import { formatBytes } from "./format.js";
import { SECTIONS } from "./sections.js";

const ROOT = new URL("../../../", import.meta.url);
const MARKED = /<!-- bench:(\w+) -->.*?<!-- \/bench:\1 -->/gs;

/**
 * Rewrites the marked sections of the manual and the README, and the two charts. If the figures for one are missing, it
 * is left unchanged and reported as a failure.
 */
export async function writeDocs(results: Results): Promise<void> {
  for (const path of ["docs/performance.md", "docs/figures.md", "README.md"]) {
    const page = new URL(path, ROOT);
    let text = readFileSync(page, "utf8");
    for (const [marked, name = ""] of text.matchAll(MARKED)) {
      await attempt(`${path}, section "${name}"`, () => {
        const section = SECTIONS[name];
        if (!section) throw new Error(`there are only ${Object.keys(SECTIONS).join(", ")}`);
        text = text.replace(marked, () => `<!-- bench:${name} -->\n\n${section(results)}\n\n<!-- /bench:${name} -->`);
      });
    }
    writeFileSync(page, text);
  }
  for (const [path, draw] of Object.entries({ "docs/time.svg": timeChart, "docs/size.svg": sizeChart })) {
    await attempt(path, () => writeFileSync(new URL(path, ROOT), draw(results)));
  }
}

function timeChart(results: Results): string {
  const run = mainRun(results);
  const workloads = inGroup("pipelines");
  const bars = entrants(run, workloads).map(({ id, label, role }) => {
    const [value, remark] = meanAgainstLoop(run, workloads, id);
    return { label, value, text: `${value.toFixed(1)}×${remark}`, highlighted: role === "ours" };
  });
  const note = `Geometric mean over ${workloads.length} pipelines of 10,000 items, on ${runtimeName(run)}. Shorter is faster.`;
  return barChart("Time, as a multiple of a hand-written loop's", [note], [{ heading: "", bars }]);
}

function sizeChart({ sizes, programs }: Results): string {
  const withPlugin = { library: "stridewise, with the plugin", bytes: measured(programs?.[0]).plugin };
  const bars = [withPlugin, ...measured(sizes).filter(({ compared }) => compared)].map(({ library, bytes }) => ({
    label: library,
    value: bytes,
    text: formatBytes(bytes),
    highlighted: library.startsWith("stridewise"),
  }));
  const note = "Bundled with esbuild, minified and gzipped. Shorter is smaller.";
  return barChart("Bundle size of a map, filter, take and collect pipeline", [note], [{ heading: "", bars }]);
}
