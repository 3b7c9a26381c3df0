/* eslint-disable no-restricted-imports -- A step without a plan is known by being exported. */
import * as asyncEntry from "../../async/index.js";
import type { Step } from "../../composing/flow.js";
import { labelOf } from "../../core/plan.js";
import { isBareOperation } from "./bare.js";
import * as mainEntry from "../../index.js";

/** One of the library's stages, consumers or handles. */
export interface LibraryStep {
  readonly name: string;
  readonly isAsync: boolean;
}

export function operationOf(step: Step): LibraryStep | undefined {
  const plan = labelOf(step)?.plan;
  if (plan) return { name: plan.name, isAsync: !!plan.isAsync };
  if (step === mainEntry.when(false, mainEntry.cycle) || step === asyncEntry.when(false, asyncEntry.cycle))
    return { name: "when", isAsync: false };
  for (const entry of [mainEntry, asyncEntry]) {
    const name = Object.entries(entry).find(([, exported]) => exported === step)?.[0];
    if (name) return isBareOperation(name) ? { name, isAsync: entry === asyncEntry } : undefined;
  }
  return undefined;
}
