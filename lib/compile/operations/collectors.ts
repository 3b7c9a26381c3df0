import { LOWER_WITHOUT_SCAN, MAX_ARRAY_LENGTH, MAX_RESERVED } from "../../core/bounds.js";
import { forAll, UNKNOWN } from "../emitter.js";
import type { ConsumerRecord, Place } from "../operation.js";
import { KEY, PREDICATE } from "../parameters.js";
import { checkFinite, checkFits } from "../sizeChecks.js";

/** The consumers that put the items into a collection. */
export const collectors: Record<string, ConsumerRecord> = {
  collect: { fuse: collect },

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
    fuse: (place, predicate) => fill(place, "[[], []]", `result[${predicate}(item) ? 0 : 1].push(item)`, checkFits),
  },
};

/**
 * Starts `result` as the expression `empty`, and evaluates the expression `add` for each `item`.
 *
 * @param check A Set or a Map may take any number of equal items. Where arrays hold every one, it is `checkFits`.
 */
export function fill({ program, source, name }: Place, empty: string, add: string, check = checkFinite): string {
  return `${check(program, source, name)} result = ${empty}; ${forAll(program, source, `${add};`)}`;
}

/** Behind a stage that sees each item, the array is made at the size that is expected, as `Sieve` makes it. */
function collect(place: Place): string {
  const { program, source, name } = place;
  const bound = source.bound(LOWER_WITHOUT_SCAN);
  if (bound === UNKNOWN || !source.visit) return fill(place, "[]", "result.push(item)", checkFits);
  return `
    result = new Array(Math.min(${program.call("checkSize", name, bound, MAX_ARRAY_LENGTH)}, ${MAX_RESERVED}) | 0);
    let length = 0;
    ${forAll(program, source, "result[length++] = item;")}
    if (length < result.length) result.length = length;`;
}
