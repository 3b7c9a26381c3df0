import { LOWER_WITHOUT_SCAN, MAX_ARRAY_LENGTH, MAX_RESERVED } from "../core/bounds.js";
import { UNKNOWN, type Emitter } from "./emitter.js";
import type { Program } from "./program.js";

/** A statement that throws if the source is known to be endless. `name` is the operation's name, in quotes. */
export function checkFinite(program: Program, source: Emitter, name: string): string {
  const bound = source.bound(LOWER_WITHOUT_SCAN);
  return bound === UNKNOWN ? "" : `${program.call("checkSize", name, bound)};`;
}

/** A statement that throws if the source is known not to fit in an array. */
export function checkFits(program: Program, source: Emitter, name: string): string {
  const size = fittingSize(program, source, name);
  return size === UNKNOWN ? "" : `${size};`;
}

/** Like `checkFits`, for a stage that buffers `length` items. It checks only if `length` is too long for an array. */
export function checkRoom(program: Program, source: Emitter, name: string, length: string): string {
  const check = checkFits(program, source, name);
  return check && `if (${length} > ${MAX_ARRAY_LENGTH}) ${check}`;
}

/** An expression for the source's lower bound, which throws if that is too long for an array. */
export function fittingSize(program: Program, source: Emitter, name: string): string {
  const bound = source.bound(LOWER_WITHOUT_SCAN);
  return bound === UNKNOWN ? bound : program.call("checkSize", name, bound, MAX_ARRAY_LENGTH);
}

/** An expression for the length to preallocate for `expected` items. */
export function reserved(expected: string): string {
  return `Math.min(${expected}, ${MAX_RESERVED}) | 0`;
}
