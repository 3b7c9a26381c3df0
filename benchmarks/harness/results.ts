import { existsSync, readFileSync, writeFileSync } from "node:fs";
import type { DashboardSize } from "../bundles/dashboard.js";
import type { Growth } from "../bundles/growth.js";
import type { Size } from "../bundles/imports.js";
import type { ProgramSize } from "../bundles/programs.js";
import type { FileTimes } from "../files/measureFiles.js";
import type { OnOff } from "../onOff/measureOnOff.js";
import type { Timings } from "./measure.js";
import type { Runtime } from "./nodes.js";

const LATEST = new URL("../latest.json", import.meta.url);

/** What was measured on one runtime. */
export interface Run {
  runtime: Pick<Runtime, "label" | "version" | "isNode" | "isBrowser">;
  timings: Timings;
  onOff?: OnOff;
}

/** Everything that one `npm run bench` measured. A part that was left out, or that failed, is missing. */
export interface Results {
  machine: string;
  rounds: number;
  runs: Run[];
  sizes?: Size[];
  programs?: ProgramSize[];
  growth?: Growth;
  dashboardSize?: DashboardSize;
  files?: FileTimes;
}

export function readLatest(): Results {
  if (!existsSync(LATEST)) throw new Error("there has been no full run yet");
  return JSON.parse(readFileSync(LATEST, "utf8")) as Results;
}

export function saveLatest(results: Results): void {
  writeFileSync(LATEST, JSON.stringify(results));
}

/** Merges two sets of results. A figure in `later` replaces the same figure in `earlier`. */
export function amended(earlier: Results, later: Results): Results {
  const runs = new Map(earlier.runs.map((run) => [run.runtime.label, run]));
  for (const run of later.runs) {
    const before = runs.get(run.runtime.label);
    const timings = { ...before?.timings };
    for (const [id, times] of Object.entries(run.timings)) timings[id] = { ...timings[id], ...times };
    runs.set(run.runtime.label, { ...before, ...run, timings });
  }
  // The report states one number of rounds, so keep the lower one.
  return { ...earlier, ...later, rounds: Math.min(earlier.rounds, later.rounds), runs: [...runs.values()] };
}
