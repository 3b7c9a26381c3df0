import { fail } from "../../core/checks.js";

/** Checks the argument of `fromState`. */
export function checkMachine(machine: object): void {
  if (Object(machine) !== machine) fail(TypeError, "fromState", "machine", "an object", machine);
  for (const name of ["start", "hasNext", "step", "snapshot", "where", "jump"]) {
    const method: unknown = Reflect.get(machine, name);
    const isLeftOut = method === undefined && (name === "where" || name === "jump");
    if (typeof method !== "function" && !isLeftOut) fail(TypeError, "fromState", name, "a function", method);
  }
}
