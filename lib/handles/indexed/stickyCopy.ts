import { failType } from "../../core/checks.js";
import { NOT_A_STEP } from "../../core/flags.js";

/** Bounds the cache, which patterns built from data would otherwise grow without limit. */
const MOST_COPIES = 256;

/** Keyed by the pattern's text, since a RegExp literal in a loop is a new object each time. */
const copies = /* @__PURE__ */ new Map<string, { readonly flags: string; readonly copy: RegExp }>();

/** Returns a cached copy of `pattern` with the sticky flag, so that it matches only at its `lastIndex`. */
export function stickyCopyOf(pattern: RegExp): RegExp {
  if (!(pattern instanceof RegExp) && {}.toString.call(pattern) !== "[object RegExp]")
    failType("nextMatch", "pattern", "a RegExp", pattern, NOT_A_STEP);
  const { source, flags } = pattern;
  const known = copies.get(source);
  if (known !== undefined && known.flags === flags) return known.copy;
  if (copies.size >= MOST_COPIES) copies.clear();
  const copy = new RegExp(source, `${flags.replace(/[gy]/g, "")}y`);
  copies.set(source, { flags, copy });
  return copy;
}
