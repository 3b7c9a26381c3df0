// Temporary: folded into index.ts.
export { descending } from "./common/ordering/descending.js";
export type { Descending, Ordered } from "./common/ordering/keys.js";
export type { Joined, JoinKind } from "./common/ordering/joinKind.js";
export { foldBy } from "./consumers/collecting/foldBy.js";
export { minMaxBy } from "./consumers/extremes/minMaxBy.js";
export { minMaxWith } from "./consumers/extremes/minMaxWith.js";
export { smallest } from "./consumers/ranking/smallest.js";
export { smallestBy } from "./consumers/ranking/smallestBy.js";
export { smallestWith } from "./consumers/ranking/smallestWith.js";
export { largest } from "./consumers/ranking/largest.js";
export { largestBy } from "./consumers/ranking/largestBy.js";
export { largestWith } from "./consumers/ranking/largestWith.js";
export { joinSorted } from "./stages/merging/joinSorted.js";
