import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { NodeBinary } from "../harness/nodes.js";
import { CASES, type Case } from "./cases.js";
import { programText } from "./program.js";
import { randomPipelines } from "./randomPipelines.js";

export const RANDOM_CASES = randomPipelines(20, 2026);

const OTHERS = randomPipelines(60, 1).map((other) => ({ ...other, length: 300, runs: 10 }));
const PROGRAM = fileURLToPath(new URL("timedProgram.js", import.meta.url));

/** The least milliseconds with `autoCompile` on, and with it off. */
export interface Pair {
  on: number;
  off: number;
}

export interface OnOff {
  /** Each of `CASES` in a process of its own, where an engine can inline a lone callback without our help. */
  alone: Pair[];
  /** Each of `CASES`, after other pipelines. */
  amongOthers: Pair[];
  random: Pair[];
}

/** A turn takes a process for each side, so there are fewer than the workloads have rounds. */
export function turnsFor(rounds: number): number {
  return Math.ceil(rounds / 4);
}

export function measureOnOff(node: NodeBinary, rounds: number): OnOff {
  const turns = turnsFor(rounds);
  return {
    alone: CASES.flatMap((each) => timeCases(node, turns, [each], [])),
    amongOthers: timeCases(node, turns, CASES, OTHERS),
    random: timeCases(node, turns, RANDOM_CASES, OTHERS),
  };
}

export function timeCases(node: NodeBinary, turns: number, cases: Case[], others: Case[]): Pair[] {
  writeFileSync(PROGRAM, programText(cases, others));
  const pairs = cases.map(() => ({ on: Infinity, off: Infinity }));
  for (let turn = 0; turn < turns; turn++) {
    for (const mode of ["on", "off"] as const) {
      const times = JSON.parse(execFileSync(node.path, [PROGRAM, mode], { encoding: "utf8" })) as number[];
      pairs.forEach((pair, at) => (pair[mode] = Math.min(pair[mode], times[at]!)));
    }
  }
  return pairs;
}
