import { fail, show } from "../../core/checks.js";

/** Checks that the `init` of `foldBy` is a function. Users who know `fold` tend to pass the value itself. */
export function checkInit(init: unknown): void {
  if (typeof init === "function") return;
  const start = Array.isArray(init) ? "[]" : Object(init) === init ? "({ … })" : show(init);
  fail(TypeError, "foldBy", "init", "a function", init, `; write pipe(source, foldBy(key, () => ${start}, f))`);
}
