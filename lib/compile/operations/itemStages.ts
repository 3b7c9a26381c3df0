import { advance, type Emitter } from "../emitter.js";
import type { Place, StageRecord } from "../operation.js";
import { F, PREDICATE } from "../parameters.js";
import { mapping, sifting } from "../visiting.js";

/** The stages that look at one item at a time. */
export const itemStages: Record<string, StageRecord> = {
  map: { parameters: [F], isStateless: true, fuse: map },

  mapPure: {
    parameters: [F],
    isStateless: true,
    fuse(place, f) {
      const { program, source } = place;
      return { ...map(place, f), advance: (...operands) => advance(program, source, ...operands), pass: source.pass };
    },
  },

  inspect: {
    parameters: [F],
    isStateless: true,
    fuse: ({ program, source }, f) => mapping(program, source, (item) => `${f}(${item});`),
  },

  filter: {
    parameters: [PREDICATE],
    isStateless: true,
    fuse: ({ program, source }, predicate) =>
      sifting(program, source, (item, drop) => `if (!${predicate}(${item})) ${drop}`),
  },

  filterMap: {
    parameters: [F],
    isStateless: true,
    fuse: ({ program, source }, f) =>
      sifting(
        program,
        source,
        (item, drop) => `${item} = ${f}(${item}); if (${item} === undefined || ${item} === null) ${drop}`,
      ),
  },
};

function map({ program, source }: Place, f: string): Emitter {
  return mapping(program, source, (item) => `${item} = ${f}(${item});`);
}
