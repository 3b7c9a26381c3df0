// Searches all ways to pick 5 of 40 weights for the sum nearest a target, split across threads with `shard`.
import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { combinations, filter, minWith, pipe, shard } from "stridewise";
import { isMain } from "./isMain.ts";

export interface Search {
  weights: number[];
  pick: number;
  target: number;
}

interface Share {
  search: Search;
  index: number;
  count: number;
}

/** Breaks ties by the picks themselves, so that the result does not depend on which thread found it. */
function byNearness(target: number): (a: number[], b: number[]) => number {
  const miss = (picks: number[]): number => Math.abs(picks.reduce((total, weight) => total + weight, -target));
  return (a, b) => miss(a) - miss(b) || String(a).localeCompare(String(b));
}

/** Searches one share. The combinations of the other shares are skipped without being built. */
export function searchShare({ weights, pick, target }: Search, index = 0, count = 1): number[] | undefined {
  return pipe(weights, combinations(pick), shard(index, count), minWith(byNearness(target)));
}

export async function searchInParallel(search: Search, threads: number): Promise<number[] | undefined> {
  const answers = await Promise.all(
    Array.from({ length: threads }, (_, index) => inThread({ search, index, count: threads })),
  );
  return pipe(
    answers,
    filter((answer) => answer !== undefined),
    minWith(byNearness(search.target)),
  );
}

async function inThread(share: Share): Promise<number[] | undefined> {
  // Compiled JavaScript would need only `new Worker(new URL(import.meta.url))`. For TypeScript, each thread must
  // register tsx.
  const loader = JSON.stringify(import.meta.resolve("tsx/esm/api"));
  const start = `import(${loader}).then((tsx) => (tsx.register(), import(${JSON.stringify(import.meta.url)})))`;
  const [answer] = await once(new Worker(start, { eval: true, workerData: share }), "message");
  return answer;
}

if (!isMainThread) {
  const { search, index, count }: Share = workerData;
  parentPort?.postMessage(searchShare(search, index, count));
} else if (isMain(import.meta.url)) {
  const search = { weights: Array.from({ length: 40 }, (_, i) => (i + 2) ** 3), pick: 5, target: 123_456 };
  console.log("One thread:  ", searchShare(search));
  console.log("Four threads:", await searchInParallel(search, 4));
}
