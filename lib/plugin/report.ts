import { relative } from "node:path";
import type { PipelineReport, PluginOptions } from "./options.js";

export interface Reporter {
  /** Takes the pipelines of one module, each time that it is built. */
  add(id: string, pipelines: readonly PipelineReport[]): void;
  finish(): void;
}

export function reporterFor(report: PluginOptions["report"]): Reporter | undefined {
  if (typeof report !== "function") return report ? printer() : undefined;
  return {
    add(_id, pipelines) {
      for (const pipeline of pipelines) report(pipeline);
    },
    finish() {},
  };
}

/** Prints as it goes, since a dev server has no end to wait for. */
function printer(): Reporter {
  // By module, so that a rebuild of some files still gives the totals of all.
  const modules = new Map<string, readonly PipelineReport[]>();
  return {
    add(id, pipelines) {
      modules.set(id, pipelines);
      for (const { file, line, column, reason } of pipelines) {
        if (reason !== undefined) console.log(`stridewise: ${relative(".", file)}:${line}:${column}: ${reason}`);
      }
    },
    finish() {
      const all = [...modules.values()].flat();
      const fused = all.filter((pipeline) => pipeline.fused).length;
      console.log(`stridewise: ${fused} of ${all.length} pipelines fused, ${all.length - fused} left to the library`);
    },
  };
}
