import { combinationsOf, multisetsOf, permutationsOf, productOf, subsetsOf } from "../../support/arrangements.js";
import { source, stage } from "../enrol.js";

/** The suite reads every arrangement many times, so `input` keeps only four items. */
const arranging = (arrange) => ({
  marks: "A S",
  buffers: true,
  input: (items) => items.slice(0, 4),
  *model(items, ...args) {
    yield* arrange([...items], ...args);
  },
});

export default [
  source("cartesianProduct", {
    marks: "A S",
    buffers: true,
    args: (t) => [
      [],
      [t.source([undefined, null, NaN])],
      [t.source([1, 2]), t.source([]), t.source([3])],
      [t.source([1, 2]), t.source([undefined]), t.source([3, 4, 5])],
    ],
    *model(...sources) {
      yield* productOf(sources.map((items) => [...items]));
    },
  }),
  stage("permutations", { ...arranging(permutationsOf), args: () => [[], [0], [2]] }),
  stage("combinations", { ...arranging(combinationsOf), args: () => [[0], [2], [3]] }),
  stage("combinationsWithReplacement", { ...arranging(multisetsOf), args: () => [[0], [2]] }),
  stage("powerset", arranging(subsetsOf)),
];
