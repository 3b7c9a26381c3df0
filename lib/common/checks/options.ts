import { fail, isIterable } from "../../core/checks.js";

/** @param example Options of the right kind, for the message. */
export function checkOptions(name: string, options: unknown, example: string): void {
  if (typeof options !== "object" || options === null || isIterable(options))
    fail(TypeError, name, "options", `an object such as ${example}`, options);
}

/** Checks an option that is one of a few words. */
export function checkChoice(name: string, parameter: string, value: unknown, choices: readonly string[]): void {
  if (choices.includes(value as string)) return;
  const expected = choices.map((choice) => `"${choice}"`).join(" or ");
  fail(typeof value === "string" ? RangeError : TypeError, name, parameter, expected, value);
}
