import { makeOrders } from "../dashboard/orders.js";
import { DEFAULT_VIEW } from "../dashboard/view.js";
import { ASYNC_JOBS, ASYNC_SOURCES, asyncTask, type AsyncSource, type AsyncTask } from "./asyncJobs.js";
import { EVERYDAY_SIZES, JOBS_WITH_CALLBACK, JOBS_WITHOUT_CALLBACK, type Jobs } from "./everyday.js";
import {
  counter,
  employees,
  jumpingCounter,
  numbers,
  orders,
  program,
  readings,
  rows,
  sortedRuns,
  users,
  weights,
} from "./inputs.js";
import { LEXER_SIZES, LEXERS, sourceText } from "./lexers.js";
import type { Machine, Tasks } from "./tasks.js";

export const GROUPS = [
  "everyday",
  "dashboard",
  "pipelines",
  "varied",
  "short",
  "scaling",
  "stages",
  "merging",
  "sorting",
  "skipping",
  "asyncPeers",
  "async",
  "lexers",
] as const;
export type Group = (typeof GROUPS)[number];

/** A task with its input. */
export interface Workload {
  id: string;
  group: Group;
  title: string;
  size: number;
  task: keyof Tasks | keyof Jobs | AsyncTask | keyof typeof LEXERS | "dashboard";
  input: () => unknown[];
  /** The same workload at the previous size. */
  smaller?: Workload;
  /**
   * Whether the input is a state machine with `jump`. Only stridewise runs these, since no other library can use it.
   */
  jumps?: boolean;
  /** The most time that `pipe` should take, as a multiple of the loop's. */
  limit?: number;
  /** Whether an async job reads a generator or pages. */
  source?: AsyncSource;
  /** Whether its solutions return promises. */
  isAsync?: boolean;
  /** The workload to compare with. It must return the same result, and is measured whenever this one is. */
  rival?: Workload;
}

/** The default size. With larger results, the times would measure the machine's page faults. */
const ITEMS = 10_000;
export const SKIP_SIZES = [1e3, 1e6, 1e9];
export const DASHBOARD_SIZES = [200, 20_000] as const;

/** Makes a workload for each size. The first goes in `group`, and the rest in the group that `larger` names. */
function define<Name extends Workload["task"]>(
  group: Group,
  title: string,
  task: Name,
  input: (size: number) => Name extends keyof Tasks ? Parameters<Tasks[Name]> : unknown[],
  sizes: readonly number[] = [ITEMS],
  larger: Group = group,
): Workload[] {
  let smaller: Workload | undefined;
  return sizes.map((size) => {
    const id = `${title} @${size}`;
    return (smaller = { id, group: smaller ? larger : group, title, size, task, input: () => input(size), smaller });
  });
}

function overMachine(name: string, make: (length: number) => Machine): Workload[] {
  return [
    ...define("skipping", `${name}, nth`, "stateNth", (n) => [make(n), n - 1], SKIP_SIZES),
    ...define("skipping", `${name}, stepBy`, "stateStepBy", (n) => [make(n), n / 10], SKIP_SIZES),
    ...define("skipping", `${name}, last`, "stateLast", (n) => [make(n)], SKIP_SIZES),
    ...define("skipping", `${name}, count`, "stateCount", (n) => [make(n)], SKIP_SIZES),
  ];
}

function sorting<Name extends keyof Tasks>(
  title: string,
  limit: number,
  task: Name,
  input: (size: number) => Parameters<Tasks[Name]>,
  size = 100_000,
): Workload[] {
  return define<keyof Tasks>("sorting", title, task, input, [size]).map((workload) => ({ ...workload, limit }));
}

function asyncJobsOver(source: AsyncSource): Workload[] {
  return Object.entries(ASYNC_JOBS)
    .flatMap(([name, { title, input }]) =>
      define("async", `${title} (${source})`, asyncTask(name, source), (n) => [input(source, n)]),
    )
    .map((workload) => ({ ...workload, source, isAsync: true }));
}

function lexersOver(size: number): Workload[] {
  const [moo, ...others] = Object.entries(LEXERS).flatMap(([task, title]) =>
    define("lexers", title, task as keyof typeof LEXERS, (n) => [sourceText(n)], [size]),
  );
  return [moo!, ...others.map((workload) => ({ ...workload, rival: moo, isAsync: workload.task === "streaming" }))];
}

const SCALED = [ITEMS, ITEMS * 10];

export const WORKLOADS: Workload[] = [
  ...define("pipelines", "filter-map-sum", "filterMapSum", (n) => [numbers(n)], SCALED, "scaling"),
  ...define("pipelines", "objects", "filterMapCollect", (n) => [users(n)], SCALED, "scaling"),
  ...define("pipelines", "map-filter-take", "mapFilterTake", (n) => [numbers(n), n / 4], SCALED, "scaling"),
  ...define("pipelines", "zip-dot", "dotProduct", (n) => [numbers(n), weights(n)]),
  ...define("pipelines", "flatMap-sum", "flatMapSum", (n) => [orders(n)]),
  ...define("pipelines", "10-item pipelines", "smallPipelines", (n) => [rows(n)]),
  ...define("pipelines", "for…of", "forOf", (n) => [numbers(n)]),
  ...define("pipelines", "generator source", "fromGenerator", (n) => [n]),
  ...define("varied", "range, filter, map, sum", "rangeSum", (n) => [n, 3]),
  ...define("varied", "Float64Array, map, max", "farthest", (n) => [readings(n), 20.5]),
  ...define("varied", "filter, count", "countActive", (n) => [users(n), 100]),
  ...define("varied", "minBy", "nearestId", (n) => [users(n), 100]),
  ...define("varied", "filter, groupBy", "groupByBits", (n) => [users(n), 15]),
  ...define("varied", "scan, collect", "balances", (n) => [numbers(n), 2]),
  ...define("varied", "pairwise, filter, count", "countRises", (n) => [weights(n), 0]),
  ...define("varied", "chunks, map, max", "largestChunk", (n) => [numbers(n), 8]),
  ...define("varied", "windows, map, collect", "movingSums", (n) => [numbers(n), 2]),
  ...define("varied", "enumerate, filter, map, collect", "indicesAbove", (n) => [numbers(n), 500]),
  ...define("varied", "flatMap, filter, sum", "sumLargeAmounts", (n) => [orders(n), 20]),
  ...define("varied", "range, stepBy, map, find", "firstSquareAbove", (n) => [4 * n, 4 * n * n]),
  ...define("short", "objects", "filterMapCollect", (n) => [users(n)], [10]),
  ...define("short", "map-filter-take", "mapFilterTake", (n) => [numbers(n), 3], [10]),
  ...define("short", "zip-dot", "dotProduct", (n) => [numbers(n), weights(n)], [10]),
  ...define("stages", "same text in all copies", "sameText", (n) => [numbers(n)]),
  ...define("stages", "objects, over 100 items", "filterMapCollect", (n) => [users(n)], [100]),
  ...define("stages", "filter-map-sum, over 300 items", "filterMapSum", (n) => [numbers(n)], [300]),
  ...define("stages", "stepBy(3)", "stepBySum", (n) => [numbers(n), 3]),
  ...define("stages", "chunks(4)", "chunksSum", (n) => [numbers(n), 4]),
  ...define("stages", "windows(3)", "windowsSum", (n) => [numbers(n), 3]),
  ...define("stages", "lexer", "lex", (n) => [program(n)]),
  ...[2, 16, 1024].flatMap((k) =>
    define("merging", `${k.toLocaleString("en-US")} sources`, "merge", (n) => [sortedRuns(k, n)], [10_240]),
  ),
  ...sorting("one number", 0.4, "sortByPay", (n) => [employees(n)]),
  ...sorting("`[team, descending(pay)]`, a dozen teams", 0.6, "sortByTeamAndPay", (n) => [employees(n)]),
  ...sorting("distinct strings", 1.1, "sortByName", (n) => [employees(n)]),
  ...sorting("50 rows from the middle, by a string", 0.3, "pageByName", (n) => [employees(n), n / 2]),
  ...sorting("rows that are in order already", 7, "sortByPay", (n) => [employees(n).sort((a, b) => a.pay - b.pay)]),
  ...sorting("twenty rows", 4, "sortByPay", (n) => [employees(n)], 20),
  ...define("skipping", "mapped range, nth", "mappedNth", (n) => [n, n - 1], SKIP_SIZES),
  ...define("skipping", "mapped range, stepBy", "mappedStepBy", (n) => [n, n / 10], SKIP_SIZES),
  ...overMachine("state", counter),
  ...overMachine("state with jump", jumpingCounter).map((workload) => ({ ...workload, jumps: true })),
  ...define("asyncPeers", "async filter-map-sum", "asyncSum", (n) => [n]).map((workload) => ({
    ...workload,
    isAsync: true,
  })),
  ...ASYNC_SOURCES.flatMap(asyncJobsOver),
  ...LEXER_SIZES.flatMap(lexersOver),
  ...Object.entries({ ...JOBS_WITHOUT_CALLBACK, ...JOBS_WITH_CALLBACK }).flatMap(([name, { title, input }]) =>
    define("everyday", title, name as keyof Jobs, input, EVERYDAY_SIZES),
  ),
  ...define("dashboard", "sales dashboard", "dashboard", (n) => [makeOrders(n), DEFAULT_VIEW], DASHBOARD_SIZES),
];

export function inGroup(group: Group): Workload[] {
  return WORKLOADS.filter((workload) => workload.group === group);
}

/** The pipelines over ten items: the group `short`, and `smallPipelines` from the group `pipelines`. */
export const OVER_TEN = [...WORKLOADS.filter(({ task }) => task === "smallPipelines"), ...inGroup("short")];
