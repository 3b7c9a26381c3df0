export { advanceBy } from "./advanceBy.js";
export { iter, type Handle } from "./iter.js";
export { merger, type Merger } from "./merger.js";
export { peekable, type BalanceOptions, type Peekable } from "./peekable.js";
export { sizeHint } from "./sizeHint.js";
