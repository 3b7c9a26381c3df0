import { when as asyncWhen } from "../../async/stages/sharing/when.js";
import type { Step } from "../../composing/flow.js";
import type { Planned } from "../../core/plan.js";
import { when } from "../../stages/sharing/when.js";
import * as asyncBare from "./asyncBare.js";
import * as bare from "./bare.js";

/** The name of the library's stage, consumer or handle that `step` is, if it is one. */
export function operationOf(step: Step): string | undefined {
  const { plan } = step as Planned;
  if (typeof plan?.name === "string") return plan.name;
  if (step === when(false, bare.cycle) || step === asyncWhen(false, asyncBare.cycle)) return "when";
  return [...Object.entries(bare), ...Object.entries(asyncBare)].find(([, operation]) => operation === step)?.[0];
}

/** Whether `step` is an operation of the async entry. */
export function isAsyncOperation(step: Step): boolean {
  return !!(step as Planned).plan?.isAsync || Object.values<unknown>(asyncBare).includes(step);
}
