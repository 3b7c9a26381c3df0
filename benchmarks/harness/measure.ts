import loop from "../libraries/loop.js";
import { WORKLOADS, type Workload } from "../workloads/catalogue.js";
import { canonical } from "./canonical.js";
import { measureCold, type Cold } from "./cold.js";
import { LibraryProcess } from "./libraryProcess.js";
import type { Runtime } from "./nodes.js";
import type { Options } from "./options.js";
import { showProgress } from "./progress.js";

/** Durations are in milliseconds. */
export const ROUND_TIME = 8;
/** An async call takes milliseconds, and its process has been idle since the last round: a short round is all cold start. */
export const ASYNC_ROUND_TIME = 100;
const WARM_UP_TIME = 40;
/** A library is left out of a size at which, going by the size before, a call would take longer than this. */
const CALL_LIMIT = 1000;
/** A call that takes longer than this is timed in every fifth round only. */
const SLOW_CALL = 50;

export interface Timing {
  /** The lowest of the rounds' medians, for one call. */
  time: number;
  /** The idiom that gave it, or "" where the library has only one. */
  idiom: string;
}

/** What was measured on one runtime. */
export interface Run {
  runtime: Pick<Runtime, "label" | "version" | "isNode">;
  cold?: Cold;
  /** By workload, then by library. */
  timings: Record<string, Record<string, Timing>>;
}

/** A workload that a library is to be timed on. */
interface Entry {
  runner: LibraryProcess;
  workload: Workload;
  /** The time of a call in the warm-up. */
  estimate: number;
}

/**
 * Starts a process for each library and warms them all. Then every round goes through all workloads and libraries, one
 * at a time, so that a slow spell of the machine falls on all alike and costs each only a few of its rounds.
 */
export async function measure(node: Runtime, options: Options): Promise<Run> {
  const workloads = options.workloads.filter(({ group }) => node.isNode || group === "pipelines" || group === "varied");
  const runners = options.libraries
    .filter(({ since = 0 }) => node.major >= since && workloads.length > 0)
    .map((library) => new LibraryProcess(library, node.path, options.nodeFlags));
  try {
    await Promise.all(runners.map(({ ready }) => ready));
    const entries: Entry[] = [];
    for (const runner of runners) {
      showProgress(`${node.label}: checking and warming ${runner.library.label}`);
      entries.push(...(await warm(runner, workloads)));
    }
    const run: Run = { runtime: node, timings: {} };
    for (let round = 0; round < options.rounds; round++) {
      showProgress(`${node.label}: round ${round + 1} of ${options.rounds}`);
      for (const workload of workloads) {
        const due = entries.filter(
          (entry) => entry.workload === workload && (entry.estimate < SLOW_CALL || round % 5 === 0),
        );
        for (const entry of rotate(due, round)) await timeRound(entry, run);
      }
    }
    // Optimised code is what was timed, so its results are checked too.
    showProgress(`${node.label}: checking results again`);
    for (const { runner, workload, estimate } of entries) if (estimate < SLOW_CALL) await check(runner, workload);
    if (options.cold) run.cold = measureCold(node);
    return run;
  } finally {
    showProgress("");
    for (const runner of runners) runner.close();
  }
}

/**
 * Checks and warms every workload, chosen or not, so that the library's call sites are shared as in an application.
 * Returns the chosen ones that the library can run.
 */
async function warm(runner: LibraryProcess, chosen: Workload[]): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const workload of WORKLOADS) {
    const { smaller, size } = workload;
    if (!takesPart(runner.library.id, workload)) continue;
    if (smaller) {
      const before = entries.find((entry) => entry.workload.id === smaller.id);
      if (!before || !chosen.includes(workload) || (before.estimate * size) / smaller.size > CALL_LIMIT) continue;
    }
    if (await check(runner, workload)) entries.push({ runner, workload, estimate: await warmOne(runner, workload) });
  }
  // The later workloads have undone what the engine assumed in the earlier ones.
  const timed = entries.filter(({ workload }) => chosen.includes(workload));
  for (const entry of timed) if (entry.estimate < SLOW_CALL) entry.estimate = await warmOne(runner, entry.workload);
  return timed;
}

function takesPart(library: string, workload: Workload): boolean {
  if (workload.jumps) return library === "stridewise";
  return workload.group !== "skipping" || (library !== "loop" && library !== "plain");
}

async function warmOne(runner: LibraryProcess, workload: Workload): Promise<number> {
  return Math.min(...Object.values(await runner.ask("times", workload.id, WARM_UP_TIME)));
}

const expectations = new Map<Workload, string>();

/** Throws unless each of the library's idioms gives the loop's result. Tells whether it has any. */
async function check(runner: LibraryProcess, workload: Workload): Promise<boolean> {
  if (!expectations.has(workload)) {
    const solve = loop[workload.task] as (...input: unknown[]) => unknown;
    expectations.set(workload, canonical(await solve(...workload.input())));
  }
  const results = Object.entries(await runner.ask("results", workload.id));
  for (const [idiom, result] of results) {
    if (result !== expectations.get(workload)) {
      throw new Error(`${runner.library.label}${idiom && ` (${idiom})`} differs from the loop at: ${workload.id}`);
    }
  }
  return results.length > 0;
}

async function timeRound({ runner, workload }: Entry, run: Run): Promise<void> {
  const timings = (run.timings[workload.id] ??= {});
  const { id } = runner.library;
  const duration = workload.group === "async" ? ASYNC_ROUND_TIME : ROUND_TIME;
  for (const [idiom, time] of Object.entries(await runner.ask("times", workload.id, duration))) {
    if (time < (timings[id]?.time ?? Infinity)) timings[id] = { time, idiom };
  }
}

/** Gives each item its turn at going first. */
function rotate<T>(items: T[], by: number): T[] {
  const start = by % items.length;
  return [...items.slice(start), ...items.slice(0, start)];
}
