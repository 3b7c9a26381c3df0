export { advanceBy } from "./advanceBy.js";
export { iter, type AsyncHandle } from "./iter.js";
export { merger, type AsyncMerger } from "./merger.js";
export { peekable, type BalanceOptions, type AsyncPeekable } from "./peekable.js";
export { sizeHint } from "./sizeHint.js";
