import type { Parameter } from "./operation.js";
import type { Helper } from "./program.js";

/** Returns a `check` that calls `helper` with the operation's name, the parameter's name and the value. */
export function checkedBy<H extends string = Helper>(helper: H, parameter: string): NonNullable<Parameter<H>["check"]> {
  return (program, name, value) => `${program.call(helper, name, `"${parameter}"`, value)};`;
}

// The parameters that several operations have.
export const F: Parameter = { check: /* @__PURE__ */ checkedBy("checkFunction", "f") };
export const SYNC_F: Parameter = { check: /* @__PURE__ */ checkedBy("checkSyncFunction", "f") };
export const KEY: Parameter = { check: /* @__PURE__ */ checkedBy("checkSyncFunction", "key") };
export const PREDICATE: Parameter = {
  check: /* @__PURE__ */ checkedBy("checkSyncFunction", "predicate"),
};
export const INIT: Parameter = {};
export const COUNT: Parameter<"checkCount"> = { check: /* @__PURE__ */ checkedBy("checkCount", "n") };
export const OTHERS: Parameter = { isRest: true, check: /* @__PURE__ */ checkedBy("checkSources", "others") };
