let texts = 0;
/** Remembered, because under a content security policy each refusal is also reported. */
let isAllowed: boolean | undefined;

/** Text, and the names of the helpers that it calls. */
export interface Code {
  readonly text: string;
  readonly helpers: Iterable<string>;
}

export function canGenerateCode(): boolean {
  try {
    isAllowed ??= !!functionOf("");
  } catch (error) {
    // A full stack is no refusal. Any other error is one, since hosts differ: Hermes throws a SyntaxError.
    if (error instanceof RangeError) throw error;
    isAllowed = false;
  }
  return isAllowed;
}

/** Whether it has been refused already. It does not try. */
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
  // Engines cache code by its text. Without the number, pipelines of one shape would share call sites again.
  const heading = `"use strict"; // ${texts++}\nconst { ${[...code.helpers].join(", ")} } = helpers;`;
  let generated;
  try {
    generated = functionOf(`${heading}\n${code.text}\n//# sourceURL=stridewise-generated.js`);
  } catch (error) {
    // A SyntaxError is a fault of ours only where an empty text is accepted.
    if (error instanceof SyntaxError) isAllowed = undefined;
    if (error instanceof SyntaxError ? canGenerateCode() : error instanceof RangeError) throw error;
    isAllowed = false;
    return undefined;
  }
  isAllowed = true;
  return generated(helpers);
}
