import { execFileSync } from "node:child_process";
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { collect, count, pipe, stepBy, takeLast } from "stridewise";
import * as later from "stridewise/async";
import { readLines } from "stridewise/files";

/** What a task finds out about the log. The harness knows each answer, and checks it. */
export type Answer = "lines" | "characters" | "sampled" | "tail";

export interface Task {
  label: string;
  answer: Answer;
  /** The most time that it should take, as a share of the first task's. */
  target?: number;
  run(path: string): number | Promise<number>;
}

export const STEP = 1000;
export const TAIL = 20;

const lengthOf = (lines: string[]): number => lines.join("").length;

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
  { label: "`count`", answer: "lines", target: 0.2, run: (path) => count(readLines(path)) },
  {
    label: "`wc -l`, as a child process",
    answer: "lines",
    run: (path) => parseInt(execFileSync("wc", ["-l", path], { encoding: "utf8" })),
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
    run(path) {
      let characters = 0;
      for (const line of readLines(path)) characters += line.length;
      return characters;
    },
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
