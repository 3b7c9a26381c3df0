// The process of one library. It does nothing between requests, so that only one library runs at a time.
import { Bench } from "tinybench";
import { WORKLOADS } from "../workloads/catalogue.js";
import type { Solutions } from "../workloads/tasks.js";
import { canonical } from "./canonical.js";
import { COPIES, folderOf } from "./copies.js";

/** One idiom of this library on one workload. */
interface Case {
  idiom: string;
  isAsync: boolean;
  call: () => unknown;
  /** Calls in one sample. Enough for a millisecond, which dwarfs the clock's cost and takes in young collections. */
  batch: number;
}

type Solution = (...input: unknown[]) => unknown;

/** Each task's solutions, one from each copy. */
const solutions = new Map<string, unknown[]>();
for (const task of new Set(WORKLOADS.map(({ task }) => task))) {
  const copies: unknown[] = [];
  // A library that cannot express the task has nothing in the other copies either.
  while (copies.length < COPIES && !copies.includes(undefined)) {
    const file = new URL(`libraries/${process.argv[2] ?? ""}.js`, folderOf(task, copies.length));
    copies.push(((await import(file.href)) as { default: Solutions }).default[task]);
  }
  solutions.set(task, copies);
}
const cases = new Map<string, Case[]>();

/** Holds the latest result, so that no call can be optimised away. */
export let sink: unknown;

/** Gives each call to the next copy. */
function inTurn(copies: Solution[], input: unknown[]): () => unknown {
  let turn = 0;
  return () => copies[(turn = (turn + 1) % COPIES)]!(...input);
}

function casesOf(id: string): Case[] {
  let found = cases.get(id);
  if (!found) {
    const workload = WORKLOADS.find((candidate) => candidate.id === id);
    const copies = workload && solutions.get(workload.task);
    if (!copies?.[0]) return [];
    const input = workload!.input();
    const idioms = copies.map((copy) => (typeof copy === "function" ? { "": copy } : copy) as Record<string, Solution>);
    found = Object.keys(idioms[0]!).map((idiom) => ({
      idiom,
      isAsync: workload!.group === "async",
      call: inTurn(
        idioms.map((each) => each[idiom]!),
        input,
      ),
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
  results: Record<string, string>;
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
    answers[subject.idiom] = kind === "results" ? canonical(await subject.call()) : await round(subject, time);
  }
  return answers;
}

// A failure is an unhandled rejection: it prints its stack and ends the process, which the parent reports.
process.on("message", (request: Request) => void answer(request).then((answers) => process.send?.(answers)));
process.send?.({});
