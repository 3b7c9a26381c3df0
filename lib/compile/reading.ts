import type { Emitter } from "./emitter.js";
import type { Program } from "./program.js";

/** How a loop reads iterables and lets go of them: through cursors at run time, and without them in a build. */
export interface Reading {
  /** Opens and reads the iterable in the variable `source`. */
  readonly iterable: (source: string) => Opened;
  /** Reads the parts of `flatMap`, one at a time. `name` is the operation's, in quotes. */
  readonly parts: (name: string) => PartEmitter;
  /** A statement that closes these variables of an emitter's `cursors`. */
  readonly close: (cursors: readonly string[]) => string;
  /** The same after the failure in the variable `error`, which it throws. */
  readonly abort: (cursors: readonly string[], error: string) => string;
}

export interface Opened extends Emitter {
  /** For a reading that gives arrays a loop of their own: where the expression `test` holds, `array` will do. */
  readonly shortcut?: { readonly test: string; readonly array: Emitter };
}

/** It is empty until it is started. */
export interface PartEmitter extends Emitter {
  /** Statements that check the part in the variable `part`, and go on with that. */
  readonly start: (part: string) => string;
}

/** What `byIndex` makes, with what it was made of. */
export interface Indexed extends Emitter {
  readonly length: string;
  readonly at: (index: string) => string;
}

/**
 * Reads items by the variable `index`. `length` is an expression, and `at` makes that for an item.
 *
 * @param atEnd A statement to run when the end is reached.
 */
export function byIndex(index: string, length: string, at: (index: string) => string, atEnd = ""): Indexed {
  const left = `Math.max(0, ${length} - ${index})`;
  return {
    length,
    at,
    open: "",
    cursors: [],
    pull: (item, end) => `if (!(${index} < ${length})) { ${atEnd} ${end} } ${item} = ${at(`${index}++`)};`,
    each: (item, body, end) => `${forIndices(length, item, at, body)} ${atEnd} ${end}`,
    advance: (n, passed) =>
      `${index} += ${passed} = Math.min(${n}, ${left}); ${atEnd && `if (${passed} < ${n}) ${atEnd}`}`,
    pass: (n) => `${index} += ${n};`,
    bound: () => left,
  };
}

/** A loop over the items below the index `length`. With a counter of its own from zero, V8 makes it twice as fast. */
export function forIndices(
  length: string,
  item: string,
  at: (index: string) => string,
  body: string,
  step = "1",
): string {
  const index = `${item}At`;
  return `for (let ${index} = 0; ${index} < ${length}; ${step === "1" ? `${index}++` : `${index} += ${step}`}) { let ${item} = ${at(index)}; ${body} }`;
}

/** Reads the array or typed array in the variable `items`, live. */
export function fromArray(program: Program, items: string): Emitter {
  const index = program.variable("0");
  const atEnd = program.defer(`${program.call("checkAttached", items)};`);
  return {
    ...byIndex(index, `${items}.length`, (at) => `${items}[${at}]`, atEnd),
    copy: (n) => program.call("copyOf", items, index, ...(n ? [`${index} + ${n}`] : [])),
  };
}
