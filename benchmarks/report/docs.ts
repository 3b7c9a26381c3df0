import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import type { Run } from "../harness/measure.js";
import type { Size } from "../harness/sizes.js";
import { inGroup } from "../workloads/catalogue.js";
import { barChart } from "./barChart.js";
import { entrants, meanAgainstLoop, nodeName } from "./figures.js";
import { formatBytes } from "./format.js";
import { sections, type Results, type Section } from "./sections.js";

const DOCS = new URL("../../../docs/", import.meta.url);

/** Rewrites the figures in docs/performance.md, and the two charts. */
export function writeDocs(results: Results): void {
  const page = new URL("performance.md", DOCS);
  mkdirSync(DOCS, { recursive: true });
  writeFileSync(
    page,
    sections(results).reduce(place, existsSync(page) ? readFileSync(page, "utf8") : "# Performance\n"),
  );
  writeFileSync(new URL("time.svg", DOCS), timeChart(results.runs));
  writeFileSync(new URL("size.svg", DOCS), sizeChart(results.sizes));
}

/** Puts a section between its markers, or at the end of a page that lacks them. */
function place(page: string, { name, title, body }: Section): string {
  const open = `<!-- bench:${name} -->`;
  const close = `<!-- /bench:${name} -->`;
  const block = `${open}\n\n${body}\n\n${close}`;
  const start = page.indexOf(open);
  if (start < 0) return `${page}\n## ${title}\n\n${block}\n`;
  const end = page.indexOf(close, start);
  if (end < 0) throw new Error(`docs/performance.md has no ${close}: add it, and run with --replay --write`);
  return page.slice(0, start) + block + page.slice(end + close.length);
}

function timeChart(runs: Run[]): string {
  const workloads = inGroup("pipelines");
  const panels = runs.map((run) => ({
    heading: nodeName(run),
    bars: entrants(run, workloads).map(({ id, label, role }) => {
      const [value, remark] = meanAgainstLoop(run, workloads, id);
      return { label, value, text: `${value.toFixed(1)}×${remark}`, highlighted: role === "ours" };
    }),
  }));
  const note = `Geometric mean over ${workloads.length} pipelines of 10,000 items. Shorter is faster.`;
  return barChart("Time, as a multiple of a hand-written loop's", [note], panels);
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
