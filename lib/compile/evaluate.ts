let texts = 0;
/** Cached, because a content security policy reports every refused attempt. */
let isAllowed: boolean | undefined;

/** Generated code, and the names of the helpers that it calls. */
export interface Code {
  readonly text: string;
  readonly helpers: Iterable<string>;
}

export function canGenerateCode(): boolean {
  try {
    isAllowed ??= !!functionOf("");
  } catch (error) {
    // A stack overflow does not mean that generating code is forbidden. Any other error does, since hosts differ in
    // what they throw: Hermes throws a SyntaxError.
    if (error instanceof RangeError) throw error;
    isAllowed = false;
  }
  return isAllowed;
}

/** Whether the host has already refused to generate code. This makes no new attempt. */
export function isForbidden(): boolean {
  return isAllowed === false;
}

function functionOf(body: string): (helpers: object) => unknown {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- Call sites of its own are the point of this entry.
  return new Function("helpers", body) as (helpers: object) => unknown;
}

/** Returns what the statements of `code` return, or `undefined` where generating code is forbidden. */
export function evaluate(code: Code, helpers: object): unknown {
  if (isForbidden()) return undefined;
  // JavaScript engines cache code by its text. Without the number, pipelines of one shape would share call sites.
  const heading = `"use strict"; // ${texts++}\nconst { ${[...code.helpers].join(", ")} } = helpers;`;
  let generated;
  try {
    generated = functionOf(`${heading}\n${code.text}\n//# sourceURL=stridewise-generated.js`);
  } catch (error) {
    // A SyntaxError is a bug in the generated code if the host accepts an empty function, and otherwise a refusal.
    if (error instanceof SyntaxError) isAllowed = undefined;
    if (error instanceof SyntaxError ? canGenerateCode() : error instanceof RangeError) throw error;
    isAllowed = false;
    return undefined;
  }
  isAllowed = true;
  return generated(helpers);
}
