import { drain } from "../drain.js";
import { forAll } from "../emitter.js";
import type { ConsumerRecord, Place } from "../operation.js";
import { KEY, PREDICATE } from "../parameters.js";
import { checkFinite, checkFits } from "../sizeChecks.js";

/** The consumers that put the items into a collection. */
export const collectors: Record<string, ConsumerRecord> = {
  collect: { fuse: (place) => drain(place, "result") },

  toSet: { fuse: (place) => fill(place, "new Set()", "result.add(item)") },

  toMap: {
    fuse: (place) => fill(place, "new Map()", place.program.call("addToMap", "result", "item", place.name)),
  },

  groupBy: {
    parameters: [KEY],
    fuse: (place, key) =>
      fill(place, "new Map()", place.program.call("addToGroup", "result", `${key}(item)`, "item"), checkFits),
  },

  countBy: {
    parameters: [KEY],
    fuse: (place, key) => fill(place, "new Map()", place.program.call("addToCount", "result", `${key}(item)`)),
  },

  keyBy: { parameters: [KEY], fuse: (place, key) => fill(place, "new Map()", `result.set(${key}(item), item)`) },

  partition: {
    parameters: [PREDICATE],
    fuse: (place, predicate) => `
      const kept = [], others = [];
      ${fill(place, "[kept, others]", `${predicate}(item) ? kept.push(item) : others.push(item)`, checkFits)}`,
  },
};

/**
 * Starts `result` as the expression `empty`, and evaluates the expression `add` for each `item`.
 *
 * @param check Pass `checkFits` if arrays hold every item. A Set or a Map can take any number of equal items.
 */
export function fill({ program, source, name }: Place, empty: string, add: string, check = checkFinite): string {
  return `${check(program, source, name)} result = ${empty}; ${forAll(program, source, `${add};`)}`;
}
