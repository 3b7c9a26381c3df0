export { fromIndex } from "./fromIndex.js";
export { fromState, type StateMachine } from "./fromState.js";
export { range } from "./range.js";
export { rangeFrom } from "./rangeFrom.js";
export { rangeInclusive } from "./rangeInclusive.js";
