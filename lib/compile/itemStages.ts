import { pulling, type Emitter } from "./emitter.js";
import type { Program } from "./program.js";

/** Puts a stage, made with `argument`, on top of `source`. */
export type FuseStage = (program: Program, source: Emitter, argument: unknown) => Emitter;

const none = (): string => "0";

/** The stages that keep no state between items, and so work from either end as they are. */
export const itemStages: Record<string, FuseStage> = {
  map: (program, source, f) => pulling(program, source, mapped(program, source, f)),

  mapPure: (program, source, f) => ({ ...source, pull: mapped(program, source, f) }),

  inspect(program, source, f) {
    const call = program.bind(f);
    return pulling(program, source, (item, end) => `${source.pull(item, end)} ${call}(${item});`);
  },

  filter(program, source, predicate) {
    const test = program.bind(predicate);
    return pulling(program, source, (item, end) => `do { ${source.pull(item, end)} } while (!${test}(${item}));`, none);
  },

  filterMap(program, source, f) {
    const pull = mapped(program, source, f);
    const retry: Emitter["pull"] = (item, end) =>
      `do { ${pull(item, end)} } while (${item} === undefined || ${item} === null);`;
    return pulling(program, source, retry, none);
  },
};

function mapped(program: Program, source: Emitter, f: unknown): Emitter["pull"] {
  const call = program.bind(f);
  return (item, end) => `${source.pull(item, end)} ${item} = ${call}(${item});`;
}
