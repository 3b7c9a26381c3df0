import { LOWER, UPPER } from "../bounds.js";
import { openCollection, Pipeline } from "../pipeline.js";
import { inputsOf } from "../plan.js";
import { isMarkedReusable, preview } from "../preview.js";
import { SKIPS } from "../traits.js";

/**
 * Whether skipping a source is unobservable: a built-in collection, a reusable source that skips, or one of our sources
 * with an exact size.
 */
export function isPlain(source: Iterable<unknown>): boolean {
  if (!(source instanceof Pipeline))
    return isMarkedReusable(source) ? preview(source).has(SKIPS) : !!openCollection(source);
  if (inputsOf(source).length > 0) return false;
  const known = preview(source);
  return known.bound(LOWER) === known.bound(UPPER);
}
