import { transformSync } from "esbuild";
import * as library from "stridewise";
import { transform } from "../../lib/plugin/rewriting/transform.js";
import * as helpers from "../../lib/plugin/runtime/index.js";

const MODULES = { stridewise: library, helpers };

/** Runs a module through the plugin. Returns the new code, and for each pipeline "fused" or the reason why not. */
export function rewrite(code, id = "module.js") {
  const { findings, output } = transform(code, id, "helpers");
  // In a module without a loop, the plugin only adds an import of the helpers. Remove that import.
  return {
    code: output?.code.replace('import "helpers"; ', "") ?? code,
    outcomes: findings.map(({ reason }) => reason ?? "fused"),
  };
}

/** Runs a module that imports "stridewise", the loops' helpers or one of `others`, and returns its exports. */
export function evaluate(code, id = "module.js", others = {}) {
  const loader = /tsx?$/.exec(id)?.[0] ?? "jsx";
  const script = transformSync(code, { loader, format: "cjs", jsxFactory: "h", target: "es2022" }).code;
  const module = { exports: {} };
  new Function("module", "require", `"use strict"; ${script}`)(module, (name) => ({ ...MODULES, ...others })[name]);
  return module.exports;
}
