// The functions that generated code may call. None depends on `Pipeline`, so a bundle of loops can omit the engine.
export { chunksIn } from "../common/arithmetic/layout.js";
export {
  gapAfter,
  sizeBetweenStrides,
  sizeWithout,
  spanBetweenStrides,
  spanOfStrides,
  stridesAtOnce,
  stridesIn,
} from "../common/arithmetic/sizes.js";
export { checkAveraged, checkOperand } from "../common/checks/numeric.js";
export { addToCount, addToGroup, addToMap } from "../common/collections.js";
export { isStop } from "../common/markers/stop.js";
export { passOrder } from "../ordering/order.js";
export { checkAttached } from "../core/byIndex.js";
export { checkFunction, checkPositive, checkSyncFunction, truncateLimit } from "../core/checks.js";
export { checkSize } from "../core/exhaust.js";
export { checkSources } from "../core/reading/openAll.js";
export { isPlainArray } from "../core/reading/openPart.js";
export { abortUnreached, unreachedIn } from "../core/reading/unreached.js";
export { copyOf } from "./copyOf.js";
export { unboxed } from "./unboxed.js";
