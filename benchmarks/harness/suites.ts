import { DASHBOARD_SIZES, inGroup, WORKLOADS, type Group, type Workload } from "../workloads/catalogue.js";
import { EVERYDAY_SIZES, JOBS_WITH_CALLBACK } from "../workloads/everyday.js";
import { LIBRARIES, type Library } from "./libraries.js";

/** The workloads that one process of a library runs together, as an application would. Durations are in milliseconds. */
export interface Suite {
  id: string;
  workloads: Workload[];
  /** The first has a file for each library, and those files import from the others. */
  folders: [string, ...string[]];
  /**
   * An application has many pipelines of each shape. With one, an engine would inline its callbacks into any library
   * whose call sites happen to see nothing else.
   */
  copies: number;
  /** The name of the set of copies that a task runs from. */
  copySetOf: (task: string) => string;
  /** Alters the text of the solutions in one set of copies. */
  rewrite?: (text: string, copySet: string) => string;
  /** Those that take part, given the user's choice. */
  librariesOf: (chosen: Library[]) => Library[];
  /** Each phase has all its rounds before the next begins. */
  phasesOf: (chosen: Workload[]) => Workload[][];
  roundTime: number;
  warmUpTime: number;
  /** A call that takes longer than this is timed in every fifth round only, unless its group is `sorting`. */
  slowCall: number;
  /** The calls that a library makes before it is timed, over all copies. */
  warmUpCalls: (library: string, workload: Workload) => number;
}

/**
 * Where each pipeline has a loop of its own, the items that each copy gets before it is timed. The other libraries' code
 * is shared, and warm long before.
 */
export const WARM_UP_ITEMS: Record<string, number> = { stridewise: 8e6, plugin: 2e6, compile: 2e6, loop: 2e6 };
const COMPILED_GROUPS: Group[] = ["pipelines", "varied", "stages"];
/** Each of these is a suite. */
const GROUPS_APART: Group[] = ["everyday", "dashboard", "async", "lexers"];

export const GENERAL: Suite = {
  id: "general",
  workloads: WORKLOADS.filter(({ group }) => !GROUPS_APART.includes(group)),
  folders: ["libraries/", "libraries/varied/"],
  copies: 6,
  // Several tasks are the same pipeline, or call the same function.
  copySetOf: (task) => task,
  librariesOf: (chosen) => chosen.filter(({ id, everyday }) => everyday !== "only" && id !== "moo"),
  phasesOf: (chosen) => [chosen],
  roundTime: 8,
  warmUpTime: 40,
  slowCall: 50,
  warmUpCalls: (library, { group, size }) =>
    COMPILED_GROUPS.includes(group) ? Math.ceil((WARM_UP_ITEMS[library] ?? 0) / size) * GENERAL.copies : 0,
};

/** What each copy of an everyday job gets in a runtime: enough to be compiled, and then for its loop to be optimised. */
export const HOT_ITEMS = 2.5e6;
/** An engine inlines an array method and its callback only once it has optimised the caller, which takes this many calls. */
const CALLS_TO_OPTIMISE = 20_000;

/** It has three times the workloads, so each gets less time. */
export const EVERYDAY: Suite = {
  id: "everyday",
  workloads: inGroup("everyday"),
  folders: ["libraries/everyday/"],
  copies: 5,
  copySetOf: () => "everyday",
  // The rivals always run, since every figure is against the quickest of them. They go first, to set the results.
  librariesOf: (chosen) => [
    ...LIBRARIES.filter(({ everyday, role }) => everyday && role !== "ours"),
    ...chosen.filter(({ everyday, role }) => everyday && role === "ours"),
  ],
  // V8 discards a function with an inlined `map` whenever it meets a large array, which would slow the smaller sizes.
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
    // Copies without a callback have the same text, and so get hot together.
    return (HOT_ITEMS / size) * (task in JOBS_WITH_CALLBACK ? EVERYDAY.copies : 1);
  },
};

/** The orders that each way gets at each size before it is timed. */
const WARM_UP_ORDERS = 3e5;

export const DASHBOARD: Suite = {
  id: "dashboard",
  workloads: inGroup("dashboard"),
  folders: ["dashboard/"],
  // It is an application already, whose pipelines share the library.
  copies: 1,
  copySetOf: () => "dashboard",
  // The array methods always run, since every figure is against them. They go first, to set the results.
  librariesOf: (chosen) => [
    ...LIBRARIES.filter(({ id }) => id === "array"),
    ...chosen.filter(({ id, bundled }) => id === "stridewise" || bundled),
  ],
  // A size at a time, for the same reason as in the everyday jobs.
  phasesOf: (chosen) => chosen.map((workload) => [workload]),
  roundTime: 20,
  warmUpTime: 20,
  slowCall: Infinity,
  // What has got hot at the first size stays so at the second.
  warmUpCalls: (library, { size }) =>
    (library === "stridewise" && size === DASHBOARD_SIZES[0] ? HOT_ITEMS : WARM_UP_ORDERS) / size,
};

/** Makes each `for await` over a feed the two loops of one who reads its pages, so that a job's loop is written once. */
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

/** The characters that each lexer gets at each size before it is timed. */
const WARM_UP_CHARACTERS = 2e6;

export const LEXING: Suite = {
  id: "lexers",
  workloads: inGroup("lexers"),
  folders: ["libraries/lexers/"],
  // A program has one lexer, whose several predicates share the library's call sites.
  copies: 1,
  copySetOf: () => "lexers",
  // moo always runs, since every figure is against it. It goes first, to set the results.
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
