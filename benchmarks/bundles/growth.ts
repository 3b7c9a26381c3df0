import { gzippedSize } from "../harness/bundle.js";
import { render } from "../workloads/helpers.js";
import { bundleModule, moduleOf } from "./programs.js";

/** The more common steps are listed twice, to be picked more often. `K` is replaced with the pipeline's number. */
const STAGES = [
  "map((n) => n * K)",
  "map((n) => n.total + K)",
  "filter((n) => n > K)",
  "filter((n) => n.id !== K)",
  "flatMap((n) => n.parts.slice(K))",
  "take(K)",
  "skip(K)",
  "unique",
];
const ENDS = ["collect", "collect", "sum", "count", "toSet", "find((n) => n === K)", "groupBy((n) => n % K)", "max"];

const COUNTS = [1, 10, 30, 100, 300];

export interface Growth {
  /** The size in bytes of a program with `sites` pipelines. */
  sizes: { sites: number; plugin: number; plain: number }[];
  /** The number of pipelines from which the plugin's bundle is the larger. `undefined` if it is at none of `COUNTS`. */
  largerFrom: number | undefined;
}

/** Returns the source of one to three stages and a consumer. The same `site` always gets the same steps. */
function stepsAt(site: number): string {
  const pick = (choices: string[], salt: number): string => choices[render(site * 8 + salt) % choices.length]!;
  const stages = Array.from({ length: 1 + (site % 3) }, (_, at) => pick(STAGES, at));
  return [...stages, pick(ENDS, 4)].join(", ").replaceAll("K", String(site + 1));
}

async function sizesAt(sites: number): Promise<Growth["sizes"][number]> {
  const text = moduleOf("stridewise", ...Array.from({ length: sites }, (_, site) => stepsAt(site)));
  return { sites, plugin: gzippedSize(await bundleModule(text, true)), plain: gzippedSize(await bundleModule(text)) };
}

export async function measureGrowth(): Promise<Growth> {
  const sizes = [];
  for (const sites of COUNTS) sizes.push(await sizesAt(sites));
  const first = sizes.findIndex(({ plugin, plain }) => plugin > plain);
  if (first < 0) return { sizes, largerFrom: undefined };
  let [smaller, larger] = [COUNTS[first - 1] ?? 0, COUNTS[first]!];
  while (larger - smaller > 1) {
    const { sites, plugin, plain } = await sizesAt((smaller + larger) >> 1);
    if (plugin > plain) larger = sites;
    else smaller = sites;
  }
  return { sizes, largerFrom: larger };
}
