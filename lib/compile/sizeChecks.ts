import { LOWER_WITHOUT_SCAN, MAX_ARRAY_LENGTH, MAX_RESERVED } from "../core/bounds.js";
import { UNKNOWN, type Emitter } from "./emitter.js";
import type { Program } from "./program.js";

/** A statement that refuses a source that is known to be endless. `name` is the operation's, in quotes. */
export function checkFinite(program: Program, source: Emitter, name: string): string {
  const bound = source.bound(LOWER_WITHOUT_SCAN);
  return bound === UNKNOWN ? "" : `${program.call("checkSize", name, bound)};`;
}

/** The same for one that is known not to fit in an array. */
export function checkFits(program: Program, source: Emitter, name: string): string {
  const size = fittingSize(program, source, name);
  return size === UNKNOWN ? "" : `${size};`;
}

/** The same for a stage that buffers as many items as the expression `length` says, if no array is that long. */
export function checkRoom(program: Program, source: Emitter, name: string, length: string): string {
  const check = checkFits(program, source, name);
  return check && `if (${length} > ${MAX_ARRAY_LENGTH}) ${check}`;
}

/** An expression for how many items a source has at least, which refuses one that is too long for an array. */
export function fittingSize(program: Program, source: Emitter, name: string): string {
  const bound = source.bound(LOWER_WITHOUT_SCAN);
  return bound === UNKNOWN ? bound : program.call("checkSize", name, bound, MAX_ARRAY_LENGTH);
}

/** An expression for the length at which to make an array that is expected to get so many items. */
export function reserved(expected: string): string {
  return `Math.min(${expected}, ${MAX_RESERVED}) | 0`;
}
