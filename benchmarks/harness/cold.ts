import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { NodeBinary } from "./nodes.js";

export const COLD_PIPELINES = 3000;
export const COLD_ITEMS = 1000;
const PROCESSES = 7;

const PROGRAM = new URL("coldProgram.js", import.meta.url);

/** The steps, for the pipeline of number `k`. Some ends read all, some may stop early, and some cannot be fused. */
const STAGES = [
  (k: number) => `filter((n) => n % 3 !== ${k % 3} || n === ${k}), map((n) => n + ${k})`,
  (k: number) => `map((n) => n ^ ${k}), filter((n) => n > ${k % 50}), take(${500 + (k % 400)})`,
  (k: number) => `flatMap((n) => [n, ${k}])`,
  (k: number) => `enumerate, map(([index, n]) => index + n + ${k})`,
  (k: number) => `map((n) => n * ${k})`,
];
const ENDS = ["sum", "collect", "max", "find((n) => n < 0)", "position((n) => n < 0)", "(items) => [...items]"];

function programText(): string {
  const pipelines = Array.from(
    { length: COLD_PIPELINES },
    (_, k) => `() => pipe(items, ${STAGES[k % STAGES.length]!(k)}, ${ENDS[k % ENDS.length]!})`,
  );
  return `
    import { collect, enumerate, filter, find, flatMap, map, max, pipe, position, sum, take } from "stridewise";
    import { autoCompile } from "stridewise/compile";
    const items = Array.from({ length: ${COLD_ITEMS} }, (_, index) => index);
    const pipelines = [${pipelines.join(",\n")}];
    autoCompile(process.argv[2] === "on");
    const start = performance.now();
    for (const run of pipelines) run();
    process.stdout.write(String(performance.now() - start));`;
}

/** The milliseconds that many different pipelines take, each run once, with `autoCompile` on and off. */
export interface Cold {
  on: number;
  off: number;
}

export function measureCold(node: NodeBinary): Cold {
  writeFileSync(PROGRAM, programText());
  const best = { on: Infinity, off: Infinity };
  for (let round = 0; round < PROCESSES; round++) {
    for (const mode of ["on", "off"] as const) {
      const time = Number(execFileSync(node.path, [fileURLToPath(PROGRAM), mode], { encoding: "utf8" }));
      best[mode] = Math.min(best[mode], time);
    }
  }
  return best;
}
