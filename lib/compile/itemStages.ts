import { advance, unknownSize, visiting, type FuseStage } from "./emitter.js";

const map: FuseStage = (program, source, { callback }) =>
  visiting(program, source, (item, keep) => `${item} = ${callback}(${item}); ${keep}`);

/** The stages that keep no state between items, and so work from either end as they are. */
export const itemStages: Record<string, FuseStage> = {
  map,

  mapPure: (program, source, operands) => ({
    ...map(program, source, operands),
    advance: (n, passed) => advance(program, source, n, passed),
  }),

  inspect: (program, source, { callback }) =>
    visiting(program, source, (item, keep) => `${callback}(${item}); ${keep}`),

  filter: (program, source, { callback }) =>
    visiting(program, source, (item, keep) => `if (${callback}(${item})) ${keep}`, unknownSize),

  filterMap: (program, source, { callback }) =>
    visiting(
      program,
      source,
      (item, keep) => `${item} = ${callback}(${item}); if (${item} !== undefined && ${item} !== null) ${keep}`,
      unknownSize,
    ),
};
