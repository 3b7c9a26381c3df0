import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { NodeBinary } from "../harness/nodes.js";
import { writeLog } from "./log.js";
import { isPossible, TASKS, type Task } from "./tasks.js";

const WORKER = fileURLToPath(new URL("worker.js", import.meta.url));

/** The number of processes for each task. The tasks take turns, so that a slow spell does not affect only one task. */
export const TURNS = 3;
/** A task and its rival get more turns, because their times are close. */
export const TURNS_OF_RIVALS = 5;

export interface FileTimes {
  bytes: number;
  lines: number;
  /** The major versions of Node, in the same order as each task's `times`. */
  majors: number[];
  tasks: (Omit<Task, "run"> & { times: number[] })[];
}

/** Times `readLines` against `readline`, `wc` and ripgrep, over a temporary log. */
export function measureFiles(nodes: readonly NodeBinary[]): FileTimes {
  const folder = mkdtempSync(join(tmpdir(), "stridewise-"));
  try {
    const path = join(folder, "app.log");
    const answers = writeLog(path);
    const possible = TASKS.filter(isPossible);
    const columns = nodes.map((node) => {
      const turns = Array.from({ length: TURNS_OF_RIVALS }, (_, turn) =>
        possible.map((task) =>
          turn < TURNS || task.name || task.rival
            ? timeOf(node, TASKS.indexOf(task), path, answers[task.answer])
            : Infinity,
        ),
      );
      return possible.map((_, index) => Math.min(...turns.map((times) => times[index]!)));
    });
    const tasks = possible.map((task, index) => ({ ...task, times: columns.map((times) => times[index]!) }));
    return { bytes: statSync(path).size, lines: answers.lines, majors: nodes.map(({ major }) => major), tasks };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function timeOf(node: NodeBinary, index: number, path: string, expected: number): number {
  const output = execFileSync(node.path, [WORKER, String(index), path], { encoding: "utf8" });
  const rounds = JSON.parse(output) as { answer: number; milliseconds: number }[];
  const wrong = rounds.find(({ answer }) => answer !== expected);
  if (wrong) throw new Error(`${TASKS[index]!.label} gave ${wrong.answer}, and not ${expected}`);
  return rounds.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b)[rounds.length >> 1]!;
}
