import { fork, type ChildProcess } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { replyOf } from "../harness/libraryProcess.js";
import type { NodeBinary } from "../harness/nodes.js";
import { CASES, type Case } from "./cases.js";
import { programText } from "./program.js";
import { randomPipelines } from "./randomPipelines.js";

export const RANDOM_CASES = randomPipelines(20, 2026);

const OTHERS = randomPipelines(60, 1).map((other) => ({ ...other, length: 300, runs: 10 }));
const PROGRAM = fileURLToPath(new URL("timedProgram.js", import.meta.url));

/** The times in milliseconds with `autoCompile` on and off. Both come from the turn with the median ratio. */
export interface Pair {
  on: number;
  off: number;
}

export interface OnOff {
  /** Each of `CASES` in its own process. The engine can then inline the only callback even without `autoCompile`. */
  alone: Pair[];
  /** Each of `CASES`, in a process that has already run other pipelines. */
  amongOthers: Pair[];
  random: Pair[];
}

/**
 * Each turn starts two processes, one with `autoCompile` on and one with it off, so there are fewer turns than rounds.
 */
export function turnsFor(rounds: number): number {
  return Math.ceil(rounds / 4);
}

export async function measureOnOff(node: NodeBinary, rounds: number): Promise<OnOff> {
  const turns = turnsFor(rounds);
  const alone: Pair[] = [];
  for (const each of CASES) alone.push(...(await timeCases(node, turns, [each], [])));
  const pairs = await timeCases(node, turns, [...CASES, ...RANDOM_CASES], OTHERS);
  return { alone, amongOthers: pairs.slice(0, CASES.length), random: pairs.slice(CASES.length) };
}

/** The two processes run each case back to back, so that a slow spell of the machine affects both. */
export async function timeCases(node: NodeBinary, turns: number, cases: Case[], others: Case[]): Promise<Pair[]> {
  writeFileSync(PROGRAM, programText(cases, others));
  const pairs = cases.map((): Pair[] => []);
  for (let turn = 0; turn < turns; turn++) {
    const sides = ["on", "off"].map((mode) => fork(PROGRAM, [mode], { execPath: node.path, execArgv: [] }));
    const [on, off] = sides as [ChildProcess, ChildProcess];
    try {
      await Promise.all(sides.map(replyOf));
      for (const [index, found] of pairs.entries()) {
        const time = (side: ChildProcess): Promise<number> => (side.send(index), replyOf(side) as Promise<number>);
        found.push(
          turn % 2 ? { off: await time(off), on: await time(on) } : { on: await time(on), off: await time(off) },
        );
      }
    } finally {
      for (const side of sides) side.kill();
    }
  }
  return pairs.map((found) => found.sort((a, b) => a.on / a.off - b.on / b.off)[turns >> 1]!);
}
