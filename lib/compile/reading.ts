import type { Emitter } from "./emitter.js";
import type { Program } from "./program.js";

/** How a loop reads and closes iterables. `compile` uses cursors, and the plugin uses the public protocol. */
export interface Reading {
  /** Opens and reads the iterable in the variable `source`. */
  readonly iterable: (source: string) => Opened;
  /** Reads the parts of `flatMap`, one at a time. `name` is the operation's, in quotes. */
  readonly parts: (name: string) => PartEmitter;
  /** A statement that closes these variables, which come from an emitter's `cursors`. */
  readonly close: (cursors: readonly string[]) => string;
  /** Like `close`, after a failure. The statement then throws the variable `error`. */
  readonly abort: (cursors: readonly string[], error: string) => string;
}

export interface Opened extends Emitter {
  /** Lets arrays have their own loop: if the expression `test` is true, `array` can replace this emitter. */
  readonly shortcut?: { readonly test: string; readonly array: Emitter };
}

/** Reads one part at a time. It is empty until `start` has run. */
export interface PartEmitter extends Emitter {
  /** Statements that check the variable `part`, and start reading it. */
  readonly start: (part: string) => string;
}

/** The result of `byIndex`, with the `length` and `at` that it was given. */
export interface Indexed extends Emitter {
  readonly length: string;
  readonly at: (index: string) => string;
}

/**
 * Reads items using the variable `index`. `length` is an expression, and `at` returns the expression for an item.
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

/**
 * A loop over the items below the index `length`. V8 runs it twice as fast with its own counter that starts at zero.
 */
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

/** Reads the array or typed array in the variable `items`, and sees changes made during the loop. */
export function fromArray(program: Program, items: string): Emitter {
  const index = program.variable("0");
  const atEnd = program.defer(`${program.call("checkAttached", items)};`);
  return {
    ...byIndex(index, `${items}.length`, (at) => `${items}[${at}]`, atEnd),
    copy: (n) => program.call("copyOf", items, index, ...(n ? [`${index} + ${n}`] : [])),
  };
}
