import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { NodeBinary } from "../harness/nodes.js";
import { ABSENT, formatCount, formatTime, table } from "../report/format.js";
import { writeLog } from "./log.js";
import { TASKS } from "./tasks.js";

const WORKER = fileURLToPath(new URL("worker.js", import.meta.url));

/** Times `readLines` beside `readline` over a temporary log, and gives a section's body in Markdown. */
export function measureFiles(nodes: readonly NodeBinary[]): string {
  const folder = mkdtempSync(join(tmpdir(), "stridewise-"));
  try {
    const path = join(folder, "app.log");
    const answers = writeLog(path);
    const columns = nodes.map((node) => TASKS.map((task, index) => timeOf(node, index, path, answers[task.answer])));
    const rows = TASKS.map(({ label, target }, index) => [
      label,
      target === undefined ? ABSENT : `≤ ${target}`,
      ...columns.flatMap((times) => [formatTime(times[index]), (times[index]! / times[0]!).toPrecision(2)]),
    ]);
    const method =
      `A log of ${Math.round(statSync(path).size / 1e6)} MB and ${formatCount(answers.lines)} lines, in the ` +
      "system's cache; one line in 50 is not ASCII. Each time is the median of five rounds in a process of its own, " +
      "and each share is of `readline`'s time.";
    return `${method}\n\n${table(["task", "target", ...nodes.flatMap(({ major }) => [`Node ${major}`, "share"])], rows)}`;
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
