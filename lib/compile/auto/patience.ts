// Often only a run itself shows whether it is long, and measuring a short one costs a good part of its time. So where
// the pipelines of one shape keep turning out short, only a sample of them is looked at.
import { limits } from "./limits.js";

const SLOTS = 1024;
const SHORT_RUNS_BORNE = 16;
/** A prime, so that it does not keep missing a long run that comes round regularly. */
const SAMPLE_PERIOD = 13;

/** For each shape, the runs since the last long one. */
const shortRuns = /* @__PURE__ */ new Uint8Array(SLOTS);

/** Adds a step to the number that stands for a shape. */
export function shapeWith(shape: number, name: string): number {
  return (shape * 31 + name.length * 7 + name.charCodeAt(name.length - 1)) & (SLOTS - 1);
}

/** Tells whether to look at this run, which counts as short until `noteLong` says otherwise. */
export function isWorthALook(shape: number): boolean {
  const runs = (shortRuns[shape] as number) + 1;
  const isSample = runs === SHORT_RUNS_BORNE + SAMPLE_PERIOD;
  shortRuns[shape] = isSample ? SHORT_RUNS_BORNE : runs;
  return isSample || runs <= SHORT_RUNS_BORNE || limits.longRun === 0;
}

export function noteLong(shape: number): void {
  shortRuns[shape] = 0;
}
