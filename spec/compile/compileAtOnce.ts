// Load this with `--import` to compile every pipeline at its first item, so that any suite tests the generated code.
import { limits } from "../../lib/compile/auto/hotSites.js";
import { autoCompile } from "../../lib/compile/index.js";

if (process.env.COMPILE_AT_ONCE) {
  Object.assign(limits, { longRun: 0, hotSite: 0 });
  if (!autoCompile(true)) throw new Error("COMPILE_AT_ONCE is set, but generating code is forbidden");
}
