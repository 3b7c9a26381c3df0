import { relative } from "node:path";
import type { PipelineReport, PluginOptions } from "./options.js";

export interface Reporter {
  /** Receives the entries of one module, each time it is built. */
  add(id: string, entries: readonly PipelineReport[]): void;
  /** Ends a build, and clears the entries. */
  finish(): void;
}

/** Reports each module immediately, since a dev server's build never ends. */
export function reporterFor(report: PluginOptions["report"]): Reporter | undefined {
  if (!report) return undefined;
  const tell = report === true ? print : report;
  const modules = new Map<string, readonly PipelineReport[]>();
  return {
    add(id, entries) {
      // One build can process a module twice, as for a page and its worker.
      if (JSON.stringify(modules.get(id)) === JSON.stringify(entries)) return;
      for (const entry of entries) tell(entry);
      modules.set(id, entries);
    },
    finish() {
      if (report === true) printTotals([...modules.values()].flat());
      modules.clear();
    },
  };
}

function print({ file, line, column, reason }: PipelineReport): void {
  if (reason !== undefined) console.log(`stridewise: ${relative(".", file)}:${line}:${column}: ${reason}`);
}

function printTotals(entries: readonly PipelineReport[]): void {
  const fused = entries.filter((entry) => entry.fused).length;
  const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
  console.log(
    `stridewise: ${counted(fused, "pipeline")} fused, ${counted(entries.length - fused, "use")} left to the library`,
  );
}
