// What to write instead, for the end of a message that has already named the function, the parameter and the value.
// Each export is a function that returns text, so that a production build can do without this module.

/** For a step's argument of the wrong type. An iterable in its place means that the call itself was left out. */
export function adviceOnArgument(name: string, parameter: string, value: unknown): string {
  return Symbol.iterator in Object(value) ? `; write pipe(source, ${name}(${parameter}))` : "";
}

/** For a source that is not iterable. */
export function adviceOnSource(value: unknown): string {
  return Symbol.asyncIterator in Object(value) ? '; use "stridewise/async"' : "";
}

/** For an operation without parameters that got nothing. */
export function adviceOnCall(name: string): string {
  return `; write ${name}, not ${name}()`;
}

/** For an `async` callback whose answer would not be awaited. */
export function adviceOnAsync(name: string): string {
  return `; import ${name} and the steps after it from "stridewise/async"`;
}
