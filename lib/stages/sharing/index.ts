export { byRef } from "./byRef.js";
export { cycle } from "./cycle.js";
export { memoize } from "./memoize.js";
export { tee, type Branches } from "./tee.js";
export { when } from "./when.js";
