import { fail } from "../../core/checks.js";

/**
 * Which items without a partner `joinSorted` yields: none, those of the left source, or those of both.
 *
 * @category Merging
 */
export type JoinKind = "inner" | "left" | "full";

/**
 * What `joinSorted` yields for each kind of join.
 *
 * @category Merging
 */
export type Joined<L, R, Kind extends JoinKind> = Kind extends "inner"
  ? [left: L, right: R]
  : Kind extends "left"
    ? [left: L, right: R | undefined]
    : [left: L, right: R | undefined] | [left: undefined, right: R];

/** Checks the options of `joinSorted`. A misspelt one would give an inner join, and lose items in silence. */
export function kindOf(options: unknown = {}): JoinKind {
  const advice = '; write { kind: "left" } or { kind: "full" }';
  if (typeof options !== "object" || options === null)
    fail(TypeError, "joinSorted", "options", "an object", options, advice);
  const { kind = "inner", ...others } = options as { kind?: unknown };
  for (const option of Object.keys(others)) fail(TypeError, "joinSorted", "an option", '"kind"', option, advice);
  if (kind === "inner" || kind === "left" || kind === "full") return kind;
  fail(
    typeof kind === "string" ? RangeError : TypeError,
    "joinSorted",
    "kind",
    '"inner", "left" or "full"',
    kind,
    kind === "right" ? '; swap the sources, and write "left"' : "",
  );
}
