import { forAll } from "../emitter.js";
import type { ConsumerRecord, Place } from "../operation.js";
import { F, INIT, PREDICATE } from "../parameters.js";

/** The consumers that stop at the first match. */
export const searches: Record<string, ConsumerRecord> = {
  find: {
    parameters: [PREDICATE],
    mayStop: true,
    fuse: (place, predicate) => search(place, `${predicate}(item)`, "item"),
  },

  any: {
    parameters: [PREDICATE],
    mayStop: true,
    fuse: (place, predicate) => `result = false; ${search(place, `${predicate}(item)`, "true")}`,
  },

  all: {
    parameters: [PREDICATE],
    mayStop: true,
    fuse: (place, predicate) => `result = true; ${search(place, `!${predicate}(item)`, "false")}`,
  },

  position: {
    parameters: [PREDICATE],
    mayStop: true,
    fuse: ({ program, source }, predicate) =>
      `let index = 0; ${forAll(program, source, `if (${predicate}(item)) { result = index; break run; } index++;`)}`,
  },

  findMap: {
    parameters: [F],
    mayStop: true,
    fuse: (place, f) => search(place, `(item = ${f}(item)) !== undefined && item !== null`, "item"),
  },

  includes: {
    parameters: [INIT],
    mayStop: true,
    fuse(place, value) {
      const { iterable } = place.source;
      const loop = `result = false; ${search(place, `item === ${value} || (item !== item && ${value} !== ${value})`, "true")}`;
      if (!iterable) return loop;
      const isArray = place.program.call("isPlainArray", iterable);
      return `if (${isArray}) result = Array.prototype.includes.call(${iterable}, ${value}); else { ${loop} }`;
    },
  },
};

/** Sets `result` to the expression `found` at the first `item` for which the expression `test` holds. */
export function search({ program, source }: Place, test: string, found: string): string {
  return forAll(program, source, `if (${test}) { result = ${found}; break run; }`);
}
