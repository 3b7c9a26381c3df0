import type { Step } from "../../composing/flow.js";
// eslint-disable-next-line no-restricted-imports -- An operation that is used bare is known by being exported.
import * as mainEntry from "../../index.js";

/** Whether the main entry has an operation of this name that is used without a call, as `collect` is. */
export function isBareOperation(name: string): boolean {
  const exported: unknown = Reflect.get(mainEntry, name);
  return typeof exported === "function" && takesSource(exported as Step);
}

/** Tells `collect` from `once` and `zip`, which are exported too: called with nothing, it says that it lacks a source. */
export function takesSource(exported: Step): boolean {
  try {
    exported(undefined);
    return false;
  } catch (error) {
    return /^\w+: sources? must be iterable/.test((error as Error).message);
  }
}
