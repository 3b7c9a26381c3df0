/* eslint-disable no-restricted-imports -- Only the entries know every operation that is used without a call. */
import * as asyncEntry from "../../async/index.js";
import type { Step } from "../../composing/flow.js";
import type { Planned } from "../../core/plan.js";
import * as mainEntry from "../../index.js";

/** These take any value as it is, and must not be handed a meter in its place. */
const TAKE_AN_ITEM = ["once", "repeat", "stop", "putBack", "descending", "pipe"];

/** The name of the library's stage, consumer or handle that `step` is, if it is one. */
export function operationOf(step: Step): string | undefined {
  const { plan } = step as Planned;
  if (typeof plan?.name === "string") return plan.name;
  if (step === mainEntry.when(false, mainEntry.rev) || step === asyncEntry.when(false, asyncEntry.sorted))
    return "when";
  const names = [...Object.entries(mainEntry), ...Object.entries(asyncEntry)]
    .filter(([name, value]) => value === step && !TAKE_AN_ITEM.includes(name))
    .map(([name]) => name);
  // Of an operation and its alias, the function's own name tells which is which, unless a minifier has changed it.
  return names.includes(step.name) ? step.name : names[0];
}
