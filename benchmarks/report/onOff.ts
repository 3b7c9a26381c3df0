import type { Run } from "../harness/results.js";
import { CASES } from "../onOff/cases.js";
import { RANDOM_CASES, type OnOff, type Pair } from "../onOff/measureOnOff.js";
import { geometricMean, runtimeName } from "./figures.js";
import { formatRatio, table, verdict } from "./format.js";

const LIMIT = 1.35;
/** A random pipeline that takes fewer milliseconds in total is ignored as noise. One that only skips is an example. */
const MEASURABLE = 2;

const ratioOf = ({ on, off }: Pair): number => on / off;
const randomRatios = ({ random }: OnOff): number[] => random.filter(({ off }) => off >= MEASURABLE).map(ratioOf);

const ROWS: [title: string, figures: (onOff: OnOff) => number[]][] = [
  ...CASES.map(({ title }, at): (typeof ROWS)[number] => [
    title,
    ({ alone, amongOthers }) => [alone[at]!, amongOthers[at]!].map(ratioOf),
  ]),
  [`${RANDOM_CASES.length} random pipelines, geometric mean`, (onOff) => [geometricMean(randomRatios(onOff)) ?? NaN]],
  ["the worst of those", (onOff) => [Math.max(...randomRatios(onOff))]],
];

/** The time of each case with `autoCompile` on, as a multiple of its time with it off. */
export function onOffTable(allRuns: Run[], withTargets: boolean): string {
  const runs = allRuns.filter(({ onOff }) => onOff);
  if (runs.length === 0) return "";
  const rows = ROWS.map(([title, figures]) => {
    const ratios = runs.map(({ onOff }) => figures(onOff!));
    const isMissed = ratios.flat().some((value) => value > LIMIT);
    const cells = ratios.map((each) => each.map(formatRatio).join(", "));
    return [title, ...cells, ...(withTargets ? [verdict(String(LIMIT), isMissed)] : [])];
  });
  return table(
    ["on ÷ off: alone, and among others", ...runs.map(runtimeName), ...(withTargets ? ["target"] : [])],
    rows,
  );
}
