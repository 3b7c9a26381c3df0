import { DASHBOARD_SIZES, inGroup, WORKLOADS, type Group, type Workload } from "../workloads/catalogue.js";
import { EVERYDAY_SIZES, JOBS_WITH_CALLBACK } from "../workloads/everyday.js";
import { LIBRARIES, type Library } from "./libraries.js";

/** The workloads that one process of a library runs together, as an application would. Durations are in milliseconds. */
export interface Suite {
  id: string;
  workloads: Workload[];
  /** The folders to copy. The first holds a file for each library, and those files import from the other folders. */
  folders: [string, ...string[]];
  /**
   * The number of copies of each solution, since an application has many pipelines of each shape. With one copy, a
   * library's call site might see only one callback, and the engine would inline it.
   */
  copies: number;
  /** The name of the set of copies that a task runs from. */
  copySetOf: (task: string) => string;
  /** Alters the text of the solutions in one set of copies. */
  rewrite?: (text: string, copySet: string) => string;
  /** Returns the libraries that run, given those that the user chose. */
  librariesOf: (chosen: Library[]) => Library[];
  /** Splits the workloads into phases. All rounds of one phase finish before the next phase begins. */
  phasesOf: (chosen: Workload[]) => Workload[][];
  roundTime: number;
  warmUpTime: number;
  /** A call that takes longer than this is timed in every fifth round only, unless its group is `sorting`. */
  slowCall: number;
  /** The number of calls that a library makes before it is timed, summed over all copies. */
  warmUpCalls: (library: string, workload: Workload) => number;
}

/**
 * The number of items that each copy reads before it is timed, for the libraries where each pipeline has its own loop.
 * In the other libraries the pipelines share their code, which warms up much sooner.
 */
export const WARM_UP_ITEMS: Record<string, number> = { stridewise: 8e6, plugin: 2e6, compile: 2e6, loop: 2e6 };
const COMPILED_GROUPS: Group[] = ["pipelines", "varied", "stages"];
/** Each of these groups runs as a suite of its own. */
const GROUPS_APART: Group[] = ["everyday", "dashboard", "async", "lexers"];

export const GENERAL: Suite = {
  id: "general",
  workloads: WORKLOADS.filter(({ group }) => !GROUPS_APART.includes(group)),
  folders: ["libraries/", "libraries/varied/"],
  copies: 6,
  // Each task has its own copies, because several tasks use the same pipeline or call the same function.
  copySetOf: (task) => task,
  librariesOf: (chosen) => chosen.filter(({ id, everyday }) => everyday !== "only" && id !== "moo"),
  phasesOf: (chosen) => [chosen],
  roundTime: 8,
  warmUpTime: 40,
  slowCall: 50,
  warmUpCalls: (library, { group, size }) =>
    COMPILED_GROUPS.includes(group) ? Math.ceil((WARM_UP_ITEMS[library] ?? 0) / size) * GENERAL.copies : 0,
};

/** The number of items after which `autoCompile` has compiled a pipeline and the engine has optimised its loop. */
export const HOT_ITEMS = 2.5e6;
/** An engine optimises a function after this many calls. Only then does it inline an array method and its callback. */
const CALLS_TO_OPTIMISE = 20_000;

/** This suite has far more workloads than the general one, so each gets less time. */
export const EVERYDAY: Suite = {
  id: "everyday",
  workloads: inGroup("everyday"),
  folders: ["libraries/everyday/"],
  copies: 5,
  copySetOf: () => "everyday",
  // The rivals always run, since every figure is relative to the quickest. They go first, to set the expected results.
  librariesOf: (chosen) => [
    ...LIBRARIES.filter(({ everyday, role }) => everyday && role !== "ours"),
    ...chosen.filter(({ everyday, role }) => everyday && role === "ours"),
  ],
  // The largest size runs last. V8 deoptimises a function with an inlined `map` whenever the array is large, which
  // would slow the smaller sizes.
  phasesOf: (chosen) => [
    chosen.filter(({ size }) => size < EVERYDAY_SIZES[2]),
    chosen.filter(({ size }) => size === EVERYDAY_SIZES[2]),
  ],
  roundTime: 2,
  warmUpTime: 1,
  slowCall: 4,
  warmUpCalls(library, { task, size }) {
    const [short, long] = EVERYDAY_SIZES;
    if (size === short) return CALLS_TO_OPTIMISE * EVERYDAY.copies;
    if (size !== long || library !== "stridewise") return 0;
    // Without a callback, `autoCompile` counts all copies as one pipeline, so they get hot together.
    return (HOT_ITEMS / size) * (task in JOBS_WITH_CALLBACK ? EVERYDAY.copies : 1);
  },
};

/** The number of orders that a dashboard reads at each size before it is timed, unless it must first get hot. */
const WARM_UP_ORDERS = 3e5;

export const DASHBOARD: Suite = {
  id: "dashboard",
  workloads: inGroup("dashboard"),
  folders: ["dashboard/"],
  // One copy is enough, because the dashboard already has many pipelines that share the library.
  copies: 1,
  copySetOf: () => "dashboard",
  // The array methods always run, since every figure is relative to them. They go first, to set the expected results.
  librariesOf: (chosen) => [
    ...LIBRARIES.filter(({ id }) => id === "array"),
    ...chosen.filter(({ id, bundled }) => id === "stridewise" || bundled),
  ],
  // One size at a time, so that large arrays do not deoptimise the code for small ones. See `EVERYDAY`.
  phasesOf: (chosen) => chosen.map((workload) => [workload]),
  roundTime: 20,
  warmUpTime: 20,
  slowCall: Infinity,
  // A pipeline that got hot at the first size is still compiled at the second.
  warmUpCalls: (library, { size }) =>
    (library === "stridewise" && size === DASHBOARD_SIZES[0] ? HOT_ITEMS : WARM_UP_ORDERS) / size,
};

/** Rewrites each `for await` over a feed as nested loops over pages and rows, so that a job's loop is written once. */
function withPageLoops(text: string): string {
  return text.replace(
    /for await \((const \w+) of feed\.items\(\)\)/g,
    "for (let page = 0, rows; (rows = await feed.fetchPage(page)).length > 0; page++) for ($1 of rows)",
  );
}

export const ASYNC: Suite = {
  id: "async",
  workloads: inGroup("async"),
  folders: ["libraries/asyncJobs/"],
  copies: 3,
  copySetOf: (task) => inGroup("async").find((workload) => workload.task === task)!.source!,
  rewrite: (text, source) => (source === "pages" ? withPageLoops(text) : text),
  librariesOf: (chosen) => chosen.filter(({ id }) => id === "loop" || id === "async"),
  phasesOf: (chosen) => [chosen],
  roundTime: 12,
  warmUpTime: 5,
  slowCall: Infinity,
  warmUpCalls: () => 12 * ASYNC.copies,
};

/** The number of characters that each lexer reads at each size before it is timed. */
const WARM_UP_CHARACTERS = 2e6;

export const LEXING: Suite = {
  id: "lexers",
  workloads: inGroup("lexers"),
  folders: ["libraries/lexers/"],
  // One copy, because a program has one lexer. Its several predicates already share the library's call sites.
  copies: 1,
  copySetOf: () => "lexers",
  // moo always runs, since every figure is relative to it. It goes first, to set the expected results.
  librariesOf: (chosen) => [
    ...LIBRARIES.filter(({ id }) => id === "moo"),
    ...chosen.filter(({ id }) => ["loop", "stridewise", "plain", "async"].includes(id)),
  ],
  phasesOf: (chosen) => [chosen],
  roundTime: 20,
  warmUpTime: 20,
  slowCall: Infinity,
  warmUpCalls: (_, { size }) => WARM_UP_CHARACTERS / size,
};

export const SUITES = [GENERAL, EVERYDAY, DASHBOARD, ASYNC, LEXING];

export function tasksOf({ workloads }: Suite): string[] {
  return [...new Set(workloads.map(({ task }) => task))];
}
