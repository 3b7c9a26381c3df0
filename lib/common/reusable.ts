import { isIterable } from "../core/checks.js";
import { isAnyPipeline } from "../core/describing.js";
import { openCollection, type Pipeline } from "../core/pipeline.js";
import { isMarkedReusable, readsAny } from "../core/preview.js";

/** Whether a source of either entry, and all that it reads, keeps the promise of `REUSABLE`. */
export function isWhollyReusable(source: unknown): boolean {
  return !readsAny(source, (input) => !isReusableStep(input));
}

function isReusableStep(input: object): boolean {
  if (isMarkedReusable(input)) return true;
  if (!isAnyPipeline(input)) return isIterable(input) && !!openCollection(input);
  const { plan, source } = input as Pipeline<unknown>;
  return !!(source !== undefined || plan.combines ? plan.passesSkips : plan.isReusable);
}
