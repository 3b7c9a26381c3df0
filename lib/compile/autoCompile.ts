import { fail } from "../core/checks.js";
import { startCompiling } from "./auto/compileIfHot.js";
import { turn } from "./auto/switch.js";
import { canGenerateCode } from "./evaluate.js";

/**
 * Turns automatic compiling of hot pipelines on or off for the whole program. Returns whether it is now on, which is
 * always `false` if the host forbids generating code. It is on by default when Node, Bun or Deno loads the package
 * directly, and off in a bundle or a page.
 *
 * While it is on, a pipeline that has processed two million items gets the loop that {@link compile} would generate.
 * Only runs with a known length of at least 128 items count. A search or a `for…of` is never compiled. A pipeline is
 * identified by its steps and the source text of its callbacks, so the callbacks may be new closures on each run.
 * Compiling changes only the speed.
 *
 * Cost: one `new Function` for each hot pipeline. At most 1,024 loops are cached, and they keep no callback or item
 * alive.
 *
 * @throws TypeError if `enabled` is not a boolean.
 * @example
 * autoCompile(false); // => false
 * autoCompile(true); // => true
 * @category Composing
 */
export function autoCompile(enabled: boolean): boolean {
  if (typeof enabled !== "boolean") fail(TypeError, "autoCompile", "enabled", "true or false", enabled);
  const isOn = enabled && canGenerateCode();
  turn(isOn);
  if (isOn) startCompiling();
  return isOn;
}
