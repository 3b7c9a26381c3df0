import { fail } from "../core/checks.js";
import { NOT_A_STEP } from "../core/flags.js";
import type { JoinKind } from "./joinKind.js";

/** The options of `joinSorted`, checked. */
export interface JoinSettings {
  readonly kind: JoinKind;
  readonly compare: ((a: unknown, b: unknown) => unknown) | undefined;
  readonly checkOrder: boolean;
}

const NAME = "joinSorted";

/**
 * Throws on an unknown option, because a misspelt `kind` would give an inner join and lose items silently. Each entry
 * passes its own `checkCompare`.
 */
export function settingsOf(
  options: unknown = {},
  checkCompare: (name: string, parameter: string, value: unknown, isStep: boolean) => void,
): JoinSettings {
  const advice = '; write { kind: "left" } or { kind: "full" }';
  if (typeof options !== "object" || options === null)
    fail(
      TypeError,
      NAME,
      "options",
      "an object",
      options,
      typeof options === "function" ? "; write { compare }" : advice,
    );
  const { kind = "inner", compare, checkOrder = true, ...others } = options as Partial<JoinSettings>;
  for (const option of Object.keys(others))
    fail(TypeError, NAME, "an option", '"kind", "compare" or "checkOrder"', option, advice);
  checkKind(kind);
  if (compare !== undefined) checkCompare(NAME, "compare", compare, NOT_A_STEP);
  if (typeof checkOrder !== "boolean") fail(TypeError, NAME, "checkOrder", "true or false", checkOrder);
  return { kind, compare, checkOrder };
}

function checkKind(kind: unknown): void {
  if (kind === "inner" || kind === "left" || kind === "full") return;
  fail(
    typeof kind === "string" ? RangeError : TypeError,
    NAME,
    "kind",
    '"inner", "left" or "full"',
    kind,
    kind === "right" ? '; swap the sources, and write "left"' : "",
  );
}
