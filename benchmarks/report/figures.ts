// Figures derived from a run. Each is `undefined` where a time that it needs was not measured.
import { LIBRARIES, type Library } from "../harness/libraries.js";
import type { Results, Run } from "../harness/results.js";
import type { Workload } from "../workloads/catalogue.js";

/** Returns the figures, or throws if they are missing, so that a section of the manual is not written without them. */
export function measured<T>(figures: T | undefined): T {
  if (figures === undefined) throw new Error("its figures are missing");
  return figures;
}

export function runtimeName(run: Run): string {
  return run.runtime.label;
}

/** Returns the run on the newest Node. The manual shows its tables in full. */
export function mainRun({ runs }: Results): Run {
  return measured(runs.findLast(({ runtime, timings }) => runtime.isNode && Object.keys(timings).length > 0));
}

export function timeOf(run: Run, workload: Workload | undefined, library: string | undefined): number | undefined {
  return workload && library ? run.timings[workload.id]?.[library]?.time : undefined;
}

export function divide(a: number | undefined, b: number | undefined): number | undefined {
  return a === undefined || b === undefined ? undefined : a / b;
}

/** The time of one library as a multiple of another's. */
export function ratio(run: Run, workload: Workload, library: string, other: string | undefined): number | undefined {
  return divide(timeOf(run, workload, library), timeOf(run, workload, other));
}

/** The libraries that were timed on any of the workloads. */
export function entrants(run: Run, workloads: Workload[]): Library[] {
  return LIBRARIES.filter(({ id }) => workloads.some((workload) => timeOf(run, workload, id) !== undefined));
}

/** For an everyday job the array methods count too, since they are what a user would pick. */
export function fastestPeer(run: Run, workload: Workload): Library | undefined {
  const peers = entrants(run, [workload]).filter(
    ({ id, role }) => role === "peer" || (id === "array" && workload.group === "everyday"),
  );
  return peers.sort((a, b) => (ratio(run, workload, a.id, b.id) ?? 1) - 1)[0];
}

export function againstFastestPeer(run: Run, workload: Workload, library: string): number | undefined {
  return ratio(run, workload, library, fastestPeer(run, workload)?.id);
}

/** The time per item at this workload's size, divided by the time per item at the previous size. */
export function growth(run: Run, workload: Workload, library: string): number | undefined {
  const { smaller, size } = workload;
  return divide(divide(timeOf(run, workload, library), timeOf(run, smaller, library)), divide(size, smaller?.size));
}

export function geometricMean(values: (number | undefined)[]): number | undefined {
  const known = values.filter((value) => value !== undefined);
  return known.length > 0 ? Math.exp(known.reduce((sum, value) => sum + Math.log(value), 0) / known.length) : undefined;
}

/** The geometric mean of `figure` over the workloads, or `undefined` if any figure is missing. */
export function meanOver(
  workloads: Workload[],
  figure: (workload: Workload) => number | undefined,
): number | undefined {
  const figures = workloads.map(figure);
  return figures.includes(undefined) ? undefined : geometricMean(figures);
}

/** A library's geometric mean against the loop, and a remark such as " (7 of 8)" where it lacks some workloads. */
export function meanAgainstLoop(run: Run, workloads: Workload[], library: string): [mean: number, remark: string] {
  const ratios = workloads
    .map((workload) => ratio(run, workload, library, "loop"))
    .filter((value) => value !== undefined);
  return [
    geometricMean(ratios) ?? NaN,
    ratios.length < workloads.length ? ` (${ratios.length} of ${workloads.length})` : "",
  ];
}
