import loop from "../libraries/loop.js";
import type { Group, Workload } from "../workloads/catalogue.js";
import type { Tasks } from "../workloads/tasks.js";
import { digest } from "./digest.js";
import { attempt } from "./failures.js";
import type { Runtime } from "./nodes.js";
import type { Options } from "./options.js";
import { showProgress } from "./progress.js";
import { withRunners, type Runner } from "./runner.js";
import { GENERAL, type Suite } from "./suites.js";

/**
 * The milliseconds in a round of the group `asyncPeers`. One call takes milliseconds, and the process has been idle
 * since the last round, so a short round would measure only the cold start.
 */
export const ASYNC_ROUND_TIME = 100;
/** A library skips a size if a call would take more milliseconds than this, as estimated from the previous size. */
const CALL_LIMIT = 1000;

/** Bun and Chromium run only these groups of workloads. */
const COMMON_GROUPS: Group[] = ["everyday", "dashboard", "pipelines", "varied", "short", "lexers"];

export interface Timing {
  /** The median of the rounds' medians, for one call. */
  time: number;
  /** The name of the fastest idiom, or "" if the library has only one. */
  idiom: string;
}

/** By workload, then by library. */
export type Timings = Record<string, Record<string, Timing>>;

/** A workload that a library is to be timed on. */
interface Entry {
  runner: Runner;
  workload: Workload;
  /** The time of a call in the warm-up, or in a round that was quicker. */
  estimate: number;
  /** The time of a call in each round so far, by idiom. */
  rounds: Record<string, number[]>;
}

/**
 * Starts a process or page for each library, warms them all up, and times them. Each round runs every workload in every
 * library, one at a time, so a slow spell of the machine affects all libraries alike, and only a few rounds.
 */
export async function measure(suite: Suite, runtime: Runtime, options: Options): Promise<Timings> {
  const workloads = suite.workloads.filter(
    (workload) => options.workloads.includes(workload) && (runtime.isNode || COMMON_GROUPS.includes(workload.group)),
  );
  const timings: Timings = {};
  if (workloads.length === 0) return timings;
  await withRunners(suite, runtime, options, async (runners) => {
    const entries = new Set<Entry>();
    /** Runs `action`. If it fails, drops this entry and its times, and keeps the other entries. */
    async function tryOn(entry: Entry, action: () => Promise<unknown>): Promise<void> {
      const { runner, workload } = entry;
      if (await attempt(`${runtime.label}, ${runner.library.label}, ${workload.id}`, action)) return;
      entries.delete(entry);
      delete timings[workload.id]?.[runner.library.id];
    }

    for (const runner of runners) {
      showProgress(`${runtime.label}: checking and warming ${runner.library.label}`);
      // A peer that cannot skip is slow on every runtime, so peers run the group `skipping` only on the last Node.
      const isSpared = runner.library.role === "peer" && runtime !== options.nodes.findLast(({ isNode }) => isNode);
      const chosen = workloads.filter(({ group }) => !(isSpared && group === "skipping"));
      for (const entry of await warm(suite, runtime, runner, chosen)) entries.add(entry);
    }
    for (const phase of suite.phasesOf(workloads).filter(({ length }) => length > 0)) {
      showProgress(`${runtime.label}: warming again`);
      for (const entry of entries) {
        if (phase.includes(entry.workload)) await tryOn(entry, () => warmAgain(suite, entry));
      }
      for (let round = 0; round < options.rounds; round++) {
        showProgress(`${runtime.label}: round ${round + 1} of ${options.rounds}`);
        for (const workload of phase) {
          const due = [...entries].filter(
            (entry) =>
              entry.workload === workload &&
              // Sorts run in every round, because a slow sort may be compared with a quick one.
              (entry.estimate < suite.slowCall || workload.group === "sorting" || round % 5 === 0),
          );
          for (const entry of rotate(due, round)) await tryOn(entry, () => timeRound(suite, entry, timings));
        }
      }
    }
    // The times are those of optimised code, so check the results again now that it is optimised.
    showProgress(`${runtime.label}: checking results again`);
    for (const entry of entries) {
      if (entry.estimate < suite.slowCall) await tryOn(entry, () => check(entry.runner, entry.workload));
    }
  });
  return timings;
}

/**
 * Checks and warms up the workloads, and returns the chosen ones that the library can run. Workloads that were not
 * chosen run too, except for sorts and larger sizes, so that the library's call sites are shared as in an application.
 */
async function warm(suite: Suite, runtime: Runtime, runner: Runner, chosen: Workload[]): Promise<Entry[]> {
  const { id, label } = runner.library;
  const entries: Entry[] = [];
  for (const workload of suite.workloads) {
    const { group, smaller, size } = workload;
    if (!takesPart(id, workload) || (group === "sorting" && !chosen.includes(workload))) continue;
    if (smaller) {
      const before = entries.find((entry) => entry.workload.id === smaller.id);
      if (!before || !chosen.includes(workload) || (before.estimate * size) / smaller.size > CALL_LIMIT) continue;
    }
    await attempt(`${runtime.label}, ${label}, ${workload.id}`, async () => {
      if (await check(runner, workload))
        entries.push({ runner, workload, estimate: await warmOne(suite, runner, workload), rounds: {} });
    });
  }
  return entries.filter(({ workload }) => chosen.includes(workload));
}

/** Warms up a workload again, because the later workloads have invalidated the engine's optimisations for it. */
async function warmAgain(suite: Suite, entry: Entry): Promise<void> {
  const { runner, workload } = entry;
  const calls = suite.warmUpCalls(runner.library.id, workload);
  // A slow estimate may come from cold code, so it never cancels the warm-up calls.
  if (calls === 0 && entry.estimate >= suite.slowCall) return;
  await runner.ask("calls", workload.id, calls);
  entry.estimate = await warmOne(suite, runner, workload);
}

function takesPart(library: string, workload: Workload): boolean {
  if (workload.jumps) return library === "stridewise";
  if (workload.group === "sorting") return library === "stridewise" || library === "loop";
  return workload.group !== "skipping" || !["loop", "plain", "plugin"].includes(library);
}

async function warmOne(suite: Suite, runner: Runner, workload: Workload): Promise<number> {
  return Math.min(...Object.values(await runner.ask("times", workload.id, suite.warmUpTime)));
}

const expectations = new Map<Workload, { result: number; from: string }>();

/**
 * Throws unless each of the library's idioms returns the expected result. That is the hand-written loop's result in the
 * general suite, and the first library's result in the others. Returns whether the library has a solution.
 */
async function check(runner: Runner, workload: Workload): Promise<boolean> {
  if (!expectations.has(workload) && GENERAL.workloads.includes(workload)) {
    const solve = loop[workload.task as keyof Tasks] as (...input: unknown[]) => unknown;
    expectations.set(workload, { result: digest(await solve(...workload.input())), from: "the loop" });
  }
  const results = Object.entries(await runner.ask("results", workload.id));
  for (const [idiom, result] of results) {
    const model = workload.rival ?? workload;
    if (!expectations.has(model)) expectations.set(model, { result, from: runner.library.label });
    const expected = expectations.get(model)!;
    if (result !== expected.result) {
      throw new Error(`its result${idiom && ` (${idiom})`} differs from that of ${expected.from}`);
    }
  }
  return results.length > 0;
}

/**
 * Times one round, and records the median of the rounds so far. The best round would reward luck, because a shared
 * machine sometimes runs at twice its usual speed.
 */
async function timeRound(suite: Suite, entry: Entry, all: Timings): Promise<void> {
  const { runner, workload, rounds } = entry;
  const duration = workload.group === "asyncPeers" ? ASYNC_ROUND_TIME : suite.roundTime;
  const timings = Object.entries(await runner.ask("times", workload.id, duration)).map(([idiom, time]) => {
    const times = (rounds[idiom] = [...(rounds[idiom] ?? []), time].sort((a, b) => a - b));
    return { time: times[(times.length - 1) >> 1]!, idiom };
  });
  const fastest = timings.sort((a, b) => a.time - b.time)[0]!;
  (all[workload.id] ??= {})[runner.library.id] = fastest;
  entry.estimate = Math.min(entry.estimate, fastest.time);
}

/** Rotates the list, so that a different item goes first in each round. */
function rotate<T>(items: T[], by: number): T[] {
  const start = by % items.length;
  return [...items.slice(start), ...items.slice(0, start)];
}
