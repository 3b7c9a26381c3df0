import { pulling, type Emitter } from "./emitter.js";
import type { Program } from "./program.js";

/** Puts a stage, made with `argument`, on top of `source`. */
export type FuseStage = (program: Program, source: Emitter, argument: unknown) => Emitter;

/** Statements that give the variable `item` to the function `call`. They drop the item with `continue`. */
type Process = (item: string, call: string) => string;

const mapping: Process = (item, call) => `${item} = ${call}(${item});`;

/** The stages that keep no state between items, and so work from either end as they are. */
export const itemStages: Record<string, FuseStage> = {
  map: (program, source, f) => processing(program, source, f, mapping),

  mapPure: (program, source, f) => ({ ...processing(program, source, f, mapping), advance: source.advance }),

  inspect: (program, source, f) => processing(program, source, f, (item, call) => `${call}(${item});`),

  filter: (program, source, predicate) =>
    dropping(program, source, predicate, (item, call) => `if (!${call}(${item})) continue;`),

  filterMap: (program, source, f) =>
    dropping(
      program,
      source,
      f,
      (item, call) => `${mapping(item, call)} if (${item} === undefined || ${item} === null) continue;`,
    ),
};

function processing(program: Program, source: Emitter, callback: unknown, process: Process): Emitter {
  const call = program.bind(callback);
  const { each } = source;
  return {
    ...pulling(program, source, (item, end) => `for (;;) { ${source.pull(item, end)} ${process(item, call)} break; }`),
    each: each && ((body) => each(`${process("item", call)} ${body}`)),
  };
}

function dropping(program: Program, source: Emitter, callback: unknown, process: Process): Emitter {
  return { ...processing(program, source, callback, process), bound: () => "0" };
}
