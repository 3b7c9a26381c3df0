import { LOWER, UPPER } from "../cursor.js";
import { inputsOf, openCollection, Pipeline } from "../pipeline.js";
import { preview } from "../preview.js";

/** Whether it is a built-in collection or a source such as `range`. One that steps by callbacks has no exact size. */
export function isPlain(source: Iterable<unknown>): boolean {
  if (!(source instanceof Pipeline)) return !!openCollection(source);
  if (inputsOf(source).length > 0) return false;
  const known = preview(source);
  return known.bound(LOWER) === known.bound(UPPER);
}
