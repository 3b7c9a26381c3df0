// The process of one library. It does nothing between requests, so that only one library runs at a time.
import { Bench } from "tinybench";
import { WORKLOADS } from "../workloads/catalogue.js";
import type { Solutions } from "../workloads/tasks.js";

/** One idiom of this library on one workload. */
interface Case {
  idiom: string;
  isAsync: boolean;
  call: () => unknown;
  /** Calls in one sample. Enough for a millisecond, which dwarfs the clock's cost and takes in young collections. */
  batch: number;
}

type Solution = (...input: unknown[]) => unknown;

const solutions: Record<string, unknown> = {};
for (const { task } of WORKLOADS) {
  const copy = (await import(`../tasks/${task}/libraries/${process.argv[2] ?? ""}.js`)) as { default: Solutions };
  solutions[task] = copy.default[task];
}
const cases = new Map<string, Case[]>();

/** Holds the latest result, so that no call can be optimised away. */
export let sink: unknown;

function casesOf(id: string): Case[] {
  let found = cases.get(id);
  if (!found) {
    const workload = WORKLOADS.find((candidate) => candidate.id === id);
    const solution = workload && (solutions[workload.task] as Solution | Record<string, Solution> | undefined);
    if (!solution) return [];
    const input = workload.input();
    found = Object.entries(typeof solution === "function" ? { "": solution } : solution).map(([idiom, solve]) => ({
      idiom,
      isAsync: workload.group === "async",
      call: () => solve(...input),
      batch: 1,
    }));
    cases.set(id, found);
  }
  return found;
}

/** Runs one tinybench round and returns the median time of a call, in milliseconds. */
async function round(subject: Case, time: number): Promise<number> {
  const { call, batch, isAsync } = subject;
  const sample = isAsync
    ? async (): Promise<void> => {
        for (let i = 0; i < batch; i++) sink = await call();
      }
    : (): void => {
        for (let i = 0; i < batch; i++) sink = call();
      };
  const bench = new Bench({ time, iterations: 1, warmup: false, throws: true }).add("", sample, { async: isAsync });
  const result = (isAsync ? await bench.run() : bench.runSync())[0]?.result;
  if (result?.state !== "completed") throw new Error("the round did not complete");
  const median = result.latency.p50 / batch;
  subject.batch = Math.ceil(1 / Math.max(median, 1e-5));
  return median;
}

/** Each answer has an entry for each idiom, and none where the library cannot express the workload. */
export interface Answers {
  results: Record<string, unknown>;
  times: Record<string, number>;
}

export interface Request {
  kind: keyof Answers;
  workload: string;
  /** How long a round lasts, in milliseconds. */
  time: number;
}

async function answer({ kind, workload, time }: Request): Promise<Record<string, unknown>> {
  const answers: Record<string, unknown> = {};
  for (const subject of casesOf(workload)) {
    answers[subject.idiom] = await (kind === "results" ? subject.call() : round(subject, time));
  }
  return answers;
}

// A failure is an unhandled rejection: it prints its stack and ends the process, which the parent reports.
process.on("message", (request: Request) => void answer(request).then((answers) => process.send?.(answers)));
process.send?.({});
