// Runs inside a library's process or page, and answers the harness's requests for results and times.
import { Bench } from "tinybench";
import { WORKLOADS } from "../workloads/catalogue.js";
import { digest } from "./digest.js";

/** One idiom of this library on one workload. */
interface Case {
  idiom: string;
  isAsync: boolean;
  /** Whether the task creates new rows. They are compared as JSON, because `digest` reads only a row's id. */
  makesRows: boolean;
  call: () => unknown;
  /**
   * The calls in one sample. They last a millisecond, to dwarf the clock's cost and include minor garbage collections.
   */
  batch: number;
}

/** Each task's solutions, one from each copy. */
type Copies = Map<string, unknown[]>;

type Solution = (...input: unknown[]) => unknown;

const cases = new Map<string, Case[]>();

/** Holds the latest result, so that no call can be optimised away. */
export let sink: unknown;

/** Returns a function that calls the copies in turn, one on each call. */
function inTurn(copies: Solution[], [first, second]: unknown[]): () => unknown {
  let turn = 0;
  return () => copies[(turn = (turn + 1) % copies.length)]!(first, second);
}

function casesOf(id: string, solutions: Copies): Case[] {
  let found = cases.get(id);
  if (!found) {
    const workload = WORKLOADS.find((candidate) => candidate.id === id);
    const copies = workload && solutions.get(workload.task);
    if (!copies?.[0]) return [];
    const input = workload!.input();
    const idioms = copies.map((copy) => (typeof copy === "function" ? { "": copy } : copy) as Record<string, Solution>);
    found = Object.keys(idioms[0]!).map((idiom) => ({
      idiom,
      isAsync: workload!.isAsync ?? false,
      makesRows: workload!.group === "dashboard",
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

/** The answer to each kind of request, by idiom. An answer is empty if the library has no solution for the workload. */
export interface Answers {
  results: Record<string, number>;
  times: Record<string, number>;
  /** For warming up: calls the solution, and reports nothing. */
  calls: Record<string, undefined>;
}

export interface Request {
  kind: keyof Answers;
  workload: string;
  /** How long a round lasts, in milliseconds, or how many calls to make. */
  amount: number;
}

export type Answer = (request: Request) => Promise<Record<string, unknown>>;

const WAYS_TO_ANSWER: Record<keyof Answers, (subject: Case, amount: number) => unknown> = {
  results: async ({ call, makesRows }) => digest(makesRows ? JSON.stringify(call()) : await call()),
  times: round,
  async calls({ call, isAsync }, count) {
    for (let i = 0; i < count; i++) sink = isAsync ? await call() : call();
  },
};

export function answering(solutions: Copies): Answer {
  return async ({ kind, workload, amount }) => {
    const answers: Record<string, unknown> = {};
    for (const subject of casesOf(workload, solutions)) {
      answers[subject.idiom] = await WAYS_TO_ANSWER[kind](subject, amount);
    }
    return answers;
  };
}
