import { numbers, rowsOfFour, staff, staffByTeam, words } from "./everydayInputs.js";

export const PAGE_SIZE = 100;

export const ASYNC_SOURCES = ["generator", "pages"] as const;
export type AsyncSource = (typeof ASYNC_SOURCES)[number];

/** Items to read one by one, or in pages. There is no real I/O, so only the overhead is measured. */
export interface Feed<T> {
  source: AsyncSource;
  length: number;
  items: () => AsyncGenerator<T, void>;
  /** Resolves to an empty array after the last page. */
  fetchPage: (page: number) => Promise<T[]>;
}

function feedOf<T>(source: AsyncSource, all: T[]): Feed<T> {
  const pages: T[][] = [];
  for (let start = 0; start < all.length; start += PAGE_SIZE) pages.push(all.slice(start, start + PAGE_SIZE));
  return {
    source,
    length: all.length,
    async *items() {
      for (const item of all) yield item;
    },
    fetchPage: async (page) => pages[page] ?? [],
  };
}

/** Defines a job. Its title lists the steps of the stridewise solution. */
function job<T>(title: string, items: (size: number) => T[]) {
  return { title, input: (source: AsyncSource, size: number) => feedOf(source, items(size)) };
}

const ascending = (size: number): number[] => numbers(size).toSorted((a, b) => a - b);

/** A job that stops early reads three quarters of its input. */
export const ASYNC_JOBS = {
  map: job("map, collect", numbers),
  asyncMap: job("async map, collect", numbers),
  filter: job("filter, collect", staff),
  asyncFilter: job("async filter, count", staff),
  filterMapSum: job("filter, map, sum", numbers),
  filterMap: job("filterMap, collect", staff),
  flatMap: job("flatMap, collect", staff),
  flatten: job("flatten, sum", rowsOfFour),
  take: job("take, collect", numbers),
  skip: job("skip, collect", numbers),
  stepBy: job("stepBy, collect", numbers),
  skipEvery: job("skipEvery, collect", numbers),
  takeWhile: job("takeWhile, collect", staff),
  skipWhile: job("skipWhile, collect", staff),
  enumerate: job("enumerate, forEach", numbers),
  zip: job("zip, collect", numbers),
  chain: job("chain, collect", numbers),
  chunks: job("chunks, collect", numbers),
  windows: job("windows, collect", numbers),
  pairwise: job("pairwise, filter, count", numbers),
  chunkBy: job("chunkBy, collect", staffByTeam),
  dedup: job("dedup, collect", numbers),
  unique: job("unique, collect", words),
  scan: job("scan, collect", numbers),
  inspect: job("inspect, consume", numbers),
  intersperse: job("intersperse, collect", words),
  withPosition: job("withPosition, collect", numbers),
  mergeSorted: job("mergeSorted, collect", ascending),
  collect: job("collect", numbers),
  count: job("filter, count", staff),
  sum: job("sum", numbers),
  fold: job("fold", staff),
  find: job("find", staff),
  all: job("all", numbers),
  last: job("map, last", staff),
  maxBy: job("maxBy", staff),
  groupBy: job("groupBy", staff),
  countBy: job("countBy", staff),
  forEach: job("forEach", numbers),
  asyncForEach: job("async forEach", numbers),
  forAwait: job("for await over filter, map", numbers),
  next: job("iter's next", numbers),
  nextWhile: job("peekable's nextWhile", numbers),
  nextIf: job("peekable's nextIf", numbers),
  peek: job("peekable's peek and next", numbers),
  nextIfMap: job("peekable's nextIfMap", numbers),
  byRef: job("byRef of a handle, sum", numbers),
  runStage: job("the stage nextIf over a handle, sum", numbers),
};

type AsyncJobs = typeof ASYNC_JOBS;
export type AsyncTask = `${keyof AsyncJobs}_${AsyncSource}`;

export type AsyncSolutions = {
  [Name in keyof AsyncJobs]: (feed: ReturnType<AsyncJobs[Name]["input"]>) => Promise<unknown>;
};

export function asyncTask(job: string, source: AsyncSource): AsyncTask {
  return `${job as keyof AsyncJobs}_${source}`;
}

/** Registers each solution for both sources. A solution in `overPages` replaces the usual one for pages. */
export function forBothSources(solutions: AsyncSolutions, overPages: Partial<AsyncSolutions> = {}): object {
  const bySource = { generator: solutions, pages: { ...solutions, ...overPages } };
  return Object.fromEntries(
    ASYNC_SOURCES.flatMap((source) =>
      Object.entries(bySource[source]).map(([name, solve]) => [asyncTask(name, source), solve]),
    ),
  );
}
