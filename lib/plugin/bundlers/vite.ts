import type { PluginOptions } from "../options.js";
import { reporterFor } from "../report.js";
import { rollupPlugin, type RollupPlugin } from "./rollup.js";

interface Config {
  worker?: { plugins?: unknown };
}

export function vitePlugin(options: PluginOptions): RollupPlugin {
  const reporter = reporterFor(options.report);
  // A worker is built in the middle of the page's build, which gives the totals of both.
  const workerReporter = reporter && { ...reporter, finish() {} };

  /** Vite builds each worker with `worker.plugins` alone. */
  function addToWorkers(config: Config): void {
    const given = config.worker?.plugins;
    const plugins = (): unknown[] => {
      const others = [typeof given === "function" ? (given as () => unknown)() : given].flat(Infinity);
      const isListed = others.some((other) => (other as RollupPlugin | undefined)?.name === "stridewise");
      return isListed ? others : [...others, rollupPlugin("vite", options, workerReporter)];
    };
    config.worker = { ...config.worker, plugins };
  }

  return Object.assign(rollupPlugin("vite", options, reporter), { config: addToWorkers });
}
