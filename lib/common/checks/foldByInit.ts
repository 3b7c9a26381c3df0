import { fail, show } from "../../core/checks.js";

/** Checks the `init` of `foldBy`, where `fold` has taught users to pass the value itself. */
export function checkInit(init: unknown): void {
  if (typeof init === "function") return;
  const start = Array.isArray(init) ? "[]" : Object(init) === init ? "({ … })" : show(init);
  fail(TypeError, "foldBy", "init", "a function", init, `; write pipe(source, foldBy(key, () => ${start}, f))`);
}
