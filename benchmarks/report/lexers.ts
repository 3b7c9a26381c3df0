import type { Run } from "../harness/results.js";
import { inGroup, type Workload } from "../workloads/catalogue.js";
import { LEXER_SIZES, LEXERS } from "../workloads/lexers.js";
import { divide, entrants, runtimeName, timeOf } from "./figures.js";
import { formatCount, formatRatio, formatTime, table } from "./format.js";

export function lexerAt(task: string, size: number): Workload {
  return inGroup("lexers").find((workload) => workload.task === task && workload.size === size)!;
}

export function againstMoo(run: Run, workload: Workload, library: string): number | undefined {
  return divide(timeOf(run, workload, library), timeOf(run, workload.rival, "moo"));
}

/** For each size, moo's time, and each other lexer's time as a multiple of moo's. Omits runtimes that ran no lexer. */
export function lexersTable(allRuns: Run[]): string {
  const runs = allRuns.filter((run) => entrants(run, inGroup("lexers")).length > 0);
  const rows = LEXER_SIZES.flatMap((size) =>
    Object.entries(LEXERS)
      .flatMap(([task, title]) => {
        const workload = lexerAt(task, size);
        return [...new Set(runs.flatMap((run) => entrants(run, [workload])))].map(({ id, bundled }) => [
          bundled ? `${title}, plain bundle` : title,
          ...runs.map((run) =>
            workload.rival ? formatRatio(againstMoo(run, workload, id)) : formatTime(timeOf(run, workload, id)),
          ),
        ]);
      })
      .map((row, at) => [at === 0 ? formatCount(size) : "", ...row]),
  );
  return rows.length > 0 ? table(["characters", "time ÷ moo's", ...runs.map(runtimeName)], rows, 2) : "";
}
