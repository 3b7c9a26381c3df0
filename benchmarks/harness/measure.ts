import loop from "../libraries/loop.js";
import { WORKLOADS, type Group, type Workload } from "../workloads/catalogue.js";
import { canonical } from "./canonical.js";
import { COPIES } from "./copies.js";
import { attempt } from "./failures.js";
import type { Runtime } from "./nodes.js";
import type { Options } from "./options.js";
import { showProgress } from "./progress.js";
import { withRunners, type Runner } from "./runner.js";

/** Durations are in milliseconds. */
export const ROUND_TIME = 8;
/** An async call takes milliseconds, and its process has been idle since the last round: a short round is all cold start. */
export const ASYNC_ROUND_TIME = 100;
const WARM_UP_TIME = 40;
/**
 * Where each pipeline has a loop of its own, the items that each copy gets before it is timed. The other libraries' code
 * is shared, and warm long before.
 */
export const WARM_UP_ITEMS: Record<string, number> = { stridewise: 8e6, plugin: 2e6, compile: 2e6, loop: 2e6 };
/** A library is left out of a size at which, going by the size before, a call would take longer than this. */
const CALL_LIMIT = 1000;
/** A call that takes longer than this is timed in every fifth round only. A sort is not, since its rival may be quick. */
const SLOW_CALL = 50;

/** Bun and Chromium run only these. */
const COMMON_GROUPS: Group[] = ["pipelines", "varied", "short"];
const COMPILED_GROUPS: Group[] = ["pipelines", "varied", "stages"];

export interface Timing {
  /** The median of the rounds' medians, for one call. */
  time: number;
  /** The idiom that gave it, or "" where the library has only one. */
  idiom: string;
}

/** By workload, then by library. */
export type Timings = Record<string, Record<string, Timing>>;

/** A workload that a library is to be timed on. */
interface Entry {
  runner: Runner;
  workload: Workload;
  /** The time of a call in the warm-up. */
  estimate: number;
  /** The time of a call in each round so far, by idiom. */
  rounds: Record<string, number[]>;
}

/**
 * Starts a process for each library and warms them all. Then every round goes through all workloads and libraries, one
 * at a time, so that a slow spell of the machine falls on all alike and costs each only a few of its rounds.
 */
export async function measure(runtime: Runtime, options: Options): Promise<Timings> {
  const workloads = options.workloads.filter(({ group }) => runtime.isNode || COMMON_GROUPS.includes(group));
  const timings: Timings = {};
  if (workloads.length === 0) return timings;
  await withRunners(runtime, options, async (runners) => {
    const entries = new Set<Entry>();
    /** What fails loses its own times, and no others. */
    async function tryOn(entry: Entry, action: () => Promise<unknown>): Promise<void> {
      const { runner, workload } = entry;
      if (await attempt(`${runtime.label}, ${runner.library.label}, ${workload.id}`, action)) return;
      entries.delete(entry);
      delete timings[workload.id]?.[runner.library.id];
    }

    for (const runner of runners) {
      showProgress(`${runtime.label}: checking and warming ${runner.library.label}`);
      // A peer that cannot skip is slow on any runtime, and one shows that.
      const isSpared = runner.library.role === "peer" && runtime !== options.nodes.findLast(({ isNode }) => isNode);
      const chosen = workloads.filter(({ group }) => !(isSpared && group === "skipping"));
      for (const entry of await warm(runtime, runner, chosen)) entries.add(entry);
    }
    for (let round = 0; round < options.rounds; round++) {
      showProgress(`${runtime.label}: round ${round + 1} of ${options.rounds}`);
      for (const workload of workloads) {
        const due = [...entries].filter(
          (entry) =>
            entry.workload === workload &&
            (entry.estimate < SLOW_CALL || workload.group === "sorting" || round % 5 === 0),
        );
        for (const entry of rotate(due, round)) await tryOn(entry, () => timeRound(entry, timings));
      }
    }
    // Optimised code is what was timed, so its results are checked too.
    showProgress(`${runtime.label}: checking results again`);
    for (const entry of entries) {
      if (entry.estimate < SLOW_CALL) await tryOn(entry, () => check(entry.runner, entry.workload));
    }
  });
  return timings;
}

/**
 * Checks and warms every workload, chosen or not, so that the library's call sites are shared as in an application.
 * Returns the chosen ones that the library can run.
 */
async function warm(runtime: Runtime, runner: Runner, chosen: Workload[]): Promise<Entry[]> {
  const { id, label } = runner.library;
  const entries: Entry[] = [];
  for (const workload of WORKLOADS) {
    const { group, smaller, size } = workload;
    if (!takesPart(id, workload) || (group === "sorting" && !chosen.includes(workload))) continue;
    if (smaller) {
      const before = entries.find((entry) => entry.workload.id === smaller.id);
      if (!before || !chosen.includes(workload) || (before.estimate * size) / smaller.size > CALL_LIMIT) continue;
    }
    await attempt(`${runtime.label}, ${label}, ${workload.id}`, async () => {
      if (await check(runner, workload))
        entries.push({ runner, workload, estimate: await warmOne(runner, workload), rounds: {} });
    });
  }
  // The later workloads have undone what the engine assumed in the earlier ones.
  const timed = entries.filter(({ workload }) => chosen.includes(workload));
  const isWarm = await attempt(`${runtime.label}, ${label}`, async () => {
    for (const entry of timed.filter(({ estimate }) => estimate < SLOW_CALL)) {
      const { workload } = entry;
      const items = WARM_UP_ITEMS[id];
      if (items && COMPILED_GROUPS.includes(workload.group)) {
        await runner.ask("calls", workload.id, Math.ceil(items / workload.size) * COPIES);
      }
      entry.estimate = await warmOne(runner, workload);
    }
  });
  return isWarm ? timed : [];
}

function takesPart(library: string, workload: Workload): boolean {
  if (workload.jumps) return library === "stridewise";
  if (workload.group === "sorting") return library === "stridewise" || library === "loop";
  return workload.group !== "skipping" || !["loop", "plain", "plugin"].includes(library);
}

async function warmOne(runner: Runner, workload: Workload): Promise<number> {
  return Math.min(...Object.values(await runner.ask("times", workload.id, WARM_UP_TIME)));
}

const expectations = new Map<Workload, string>();

/** Throws unless each of the library's idioms gives the loop's result. Tells whether it has any. */
async function check(runner: Runner, workload: Workload): Promise<boolean> {
  if (!expectations.has(workload)) {
    const solve = loop[workload.task] as (...input: unknown[]) => unknown;
    expectations.set(workload, canonical(await solve(...workload.input())));
  }
  const results = Object.entries(await runner.ask("results", workload.id));
  for (const [idiom, result] of results) {
    if (result !== expectations.get(workload)) {
      throw new Error(`its result${idiom && ` (${idiom})`} differs from the loop's`);
    }
  }
  return results.length > 0;
}

/** A shared machine has spells at twice its usual speed, and the best round would favour whoever happened to meet one. */
async function timeRound({ runner, workload, rounds }: Entry, all: Timings): Promise<void> {
  const duration = workload.group === "async" ? ASYNC_ROUND_TIME : ROUND_TIME;
  const timings = Object.entries(await runner.ask("times", workload.id, duration)).map(([idiom, time]) => {
    const times = (rounds[idiom] = [...(rounds[idiom] ?? []), time].sort((a, b) => a - b));
    return { time: times[(times.length - 1) >> 1]!, idiom };
  });
  (all[workload.id] ??= {})[runner.library.id] = timings.sort((a, b) => a.time - b.time)[0]!;
}

/** Gives each item its turn at going first. */
function rotate<T>(items: T[], by: number): T[] {
  const start = by % items.length;
  return [...items.slice(start), ...items.slice(0, start)];
}
