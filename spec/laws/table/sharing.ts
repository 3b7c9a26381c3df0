import { isIterator } from "../../../lib/core/checks.js";
import { stage } from "../enrol.js";

function* identity(items) {
  yield* items;
}

export default [
  stage("cycle", {
    marks: "L",
    endless: true,
    *model(items) {
      const kept = [];
      for (let lap = items, isEmpty = false; !isEmpty; lap = isIterator(items) ? [...kept] : items) {
        isEmpty = true;
        for (const item of lap) {
          isEmpty = false;
          if (lap === items) kept.push(item);
          yield item;
        }
      }
    },
  }),
  stage("tee", {
    oneShot: true,
    args: () => [[1], [3]],
    // The laws are about one reader, so the other branches are closed.
    use: (lib, n) => (items) => {
      const [branch, ...others] = lib.tee(n)(items);
      for (const other of others) other.return();
      return branch;
    },
    model: identity,
  }),
  stage("memoize", { lends: true, model: identity }),
  stage("when", {
    marks: "L",
    args: () => [[true], [false]],
    // With a false condition, `when` returns the source itself, which may lack the protocol. `skip(0)` adds it.
    use: (lib, condition) => lib.flow(lib.when(condition, lib.chain([7])), lib.skip(0)),
    *model(items, condition) {
      yield* items;
      if (condition) yield 7;
    },
  }),
];
