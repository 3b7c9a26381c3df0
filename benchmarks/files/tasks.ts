import { execFileSync, spawnSync } from "node:child_process";
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { collect, count, filter, pipe, stepBy, takeLast } from "stridewise";
import * as later from "stridewise/async";
import { readJsonLines, readLines } from "stridewise/files";

/** What a task finds out about the log. The harness knows each answer, and checks it. */
export type Answer = "lines" | "characters" | "sampled" | "tail" | "rare" | "common" | "window";

type Rival = "wc" | "rg" | "filter" | "parse";

export interface Task {
  label: string;
  answer: Answer;
  /** The most time that the task should take, as a multiple of its rival's time. */
  target?: number;
  /** The `name` of the task to compare with. The default is the first task, `readline`. */
  rival?: Rival;
  /** Set if another task names this one as its `rival`. */
  name?: Rival;
  /** A program that the task runs. The task is skipped if the program is not installed. */
  needs?: string;
  run(path: string): number | Promise<number>;
}

export const STEP = 1000;
export const TAIL = 20;
/** Occurs in only one line of the log, though each of its bytes occurs in most lines. */
export const RARE = '"id":654321,';
/** Occurs in 49 of every 50 lines. */
export const COMMON = "GET";
export const WINDOW = {
  start: (line: string): boolean => line >= '{"time":"2023-11-15T03:02',
  end: (line: string): boolean => line >= '{"time":"2023-11-15T03:05',
};

function lengthOf(lines: Iterable<string>): number {
  let characters = 0;
  for (const line of lines) characters += line.length;
  return characters;
}

function countOf(values: Iterable<unknown>): number {
  let lines = 0;
  for (const _ of values) lines++;
  return lines;
}

const countBy = (program: string, ...args: string[]): number =>
  parseInt(execFileSync(program, args, { encoding: "utf8" }));

export const isPossible = ({ needs }: Task): boolean => !needs || spawnSync(needs, ["--version"]).error === undefined;

async function addLengths(lines: AsyncIterable<string>): Promise<number> {
  let characters = 0;
  for await (const line of lines) characters += line.length;
  return characters;
}

export const TASKS: Task[] = [
  {
    label: "`for await` over `readline`",
    answer: "characters",
    run: (path) => addLengths(createInterface({ input: createReadStream(path), crlfDelay: Infinity })),
  },
  { label: "`wc -l`", name: "wc", needs: "wc", answer: "lines", run: (path) => countBy("wc", "-l", path) },
  { label: "`count`", answer: "lines", rival: "wc", target: 1, run: (path) => count(readLines(path)) },
  {
    label: `\`rg -cF '${RARE}'\``,
    name: "rg",
    needs: "rg",
    answer: "rare",
    run: (path) => countBy("rg", "-cF", RARE, path),
  },
  {
    label: "`containing` the same",
    answer: "rare",
    rival: "rg",
    target: 1.3,
    run: (path) => collect(readLines(path, { containing: RARE })).length,
  },
  {
    label: "`filter`, where most lines match",
    name: "filter",
    answer: "common",
    run: (path) =>
      lengthOf(
        pipe(
          readLines(path),
          filter((line) => line.includes(COMMON)),
        ),
      ),
  },
  {
    label: "`containing`, where most lines match",
    answer: "common",
    rival: "filter",
    target: 1.2,
    run: (path) => lengthOf(readLines(path, { containing: COMMON })),
  },
  {
    label: "three minutes, by `start` and `end`",
    answer: "window",
    target: 0.02,
    run: (path) => lengthOf(readLines(path, WINDOW)),
  },
  {
    label: `\`stepBy(${STEP})\``,
    answer: "sampled",
    target: 0.2,
    run: (path) => lengthOf(pipe(readLines(path), stepBy(STEP), collect)),
  },
  {
    label: `\`takeLast(${TAIL})\``,
    answer: "tail",
    target: 0.01,
    run: (path) => lengthOf(pipe(readLines(path), takeLast(TAIL), collect)),
  },
  {
    label: "every line, by `for…of`",
    answer: "characters",
    target: 0.5,
    run: (path) => lengthOf(readLines(path)),
  },
  {
    label: "every JSON value, with `parse: JSON.parse`",
    name: "parse",
    answer: "lines",
    run: (path) => countOf(readJsonLines(path, { parse: JSON.parse })),
  },
  {
    label: "the same, with the check of large integers",
    answer: "lines",
    rival: "parse",
    run: (path) => countOf(readJsonLines(path)),
  },
  {
    label: `async \`stepBy(${STEP})\``,
    answer: "sampled",
    target: 0.25,
    run: async (path) => lengthOf(await later.pipe(readLines(path), later.stepBy(STEP), later.collect)),
  },
  {
    label: "every line, by `for await`",
    answer: "characters",
    target: 0.7,
    run: (path) => addLengths(readLines(path)),
  },
];
