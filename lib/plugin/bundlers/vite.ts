import type { PluginOptions } from "../options.js";
import { reporterFor } from "../report.js";
import { rollupPlugin, type RollupPlugin } from "./rollup.js";

interface Config {
  worker?: { plugins?: unknown };
}

export function vitePlugin(options: PluginOptions): RollupPlugin {
  const reporter = reporterFor(options.report);
  // A worker is built during the page's build, which prints the totals for both.
  const workerReporter = reporter && { ...reporter, finish() {} };

  /** Vite builds each worker with only the plugins in `worker.plugins`. */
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
