import { fail } from "../core/checks.js";
import { startCompiling } from "./auto/compileIfHot.js";
import { turn } from "./auto/switch.js";
import { canGenerateCode } from "./evaluate.js";

/**
 * Turns the compiling of hot pipelines on or off for the whole program, and returns whether it is now on, which it
 * cannot be where generating code is forbidden. It starts on where Node, Bun or Deno loads the package directly, and
 * off in a bundle or a page.
 *
 * While it is on, a pipeline gets the loop that {@link compile} would generate for it, once it has handled enough items
 * to make up for that: two million, in runs whose length is known and at least 128. A search or a `for…of` gets none.
 * Pipelines are told apart by their steps and the text of their callbacks, so these may be closures that are made afresh
 * for each run. Only the time changes.
 *
 * Cost: one `new Function` for each hot pipeline. At most 1,024 are kept, and none holds a callback or an item.
 *
 * @throws TypeError if `enabled` is no boolean.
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
