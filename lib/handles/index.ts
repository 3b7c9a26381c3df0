export { advanceBy } from "./advanceBy.js";
export { iter, type Handle } from "./iter.js";
export { peekable, type Peekable } from "./peekable.js";
export { sizeHint } from "./sizeHint.js";
