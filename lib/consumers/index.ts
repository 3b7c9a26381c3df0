export { collect } from "./collecting/collect.js";
export { count } from "./folding/count.js";
export { fold } from "./folding/fold.js";
export { forEach } from "./folding/forEach.js";
export { sum } from "./folding/sum.js";
export { first } from "./searching/first.js";
export { last } from "./searching/last.js";
export { nth } from "./searching/nth.js";
