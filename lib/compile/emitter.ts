import { UPPER, type Side } from "../core/bounds.js";
import { UNCOUNTED } from "../core/flags.js";
import type { Program } from "./program.js";

/**
 * A cursor as text: each method returns the code of the cursor's method of that name, to be inlined where it is
 * needed. All arguments are text too, and `end` is a statement that jumps away. Nothing asks it for more once it has
 * reported its end, so no code has to stay done, and closing is left to the exit of the loop.
 */
export interface Emitter {
  /** Statements that open its sources. */
  readonly open: string;
  /** The variables that hold what must be closed, in the order in which to close them. */
  readonly cursors: readonly string[];
  /** An expression for the iterable that it reads, where no stage stands between. */
  readonly iterable?: string | undefined;
  /**
   * Statements for what a cursor does in its first pull or advance alone, such as the skip of `skip`. Its reader runs
   * them right before that step, and takes `end` as the step's answer.
   */
  readonly begin?: ((end: string) => string) | undefined;
  /** Statements that set the variable `item`, or else run `end`. */
  readonly pull: (item: string, end: string) => string;
  /** For an emitter that has a better way than {@link advance} makes of its `pull`. It may heed `UNCOUNTED`. */
  readonly advance?: ((n: string, passed: string, isUncounted?: boolean) => string) | undefined;
  /** For one that need not count what it passes if a pull comes next, since that pull will report the end. */
  readonly pass?: ((n: string) => string) | undefined;
  /** An expression, or {@link UNKNOWN} for a lower bound. */
  readonly bound: (side: Side) => string;
  /** Statements that hint at a limit, before `begin`. It is missing where the hint would reach nothing that heeds it. */
  readonly hint?: ((n: string) => string) | undefined;
  /** For an emitter that has a flatter loop than {@link each} makes of its `pull`. */
  readonly each?: ((item: string, body: string, end: string) => string) | undefined;
  /** The same for the first item and then each one that is the variable `step` further on. */
  readonly eachStride?: ((step: string, item: string, body: string, end: string) => string) | undefined;
  /**
   * For one that reads a span of an array: an expression for a copy of its items, or of the first `n`. Where that is
   * `undefined` they must be pulled. It comes after `begin`, and no step follows a copy.
   */
  readonly copy?: ((n?: string) => string) | undefined;
  /** For one that numbers its items: the variable that holds the next number. */
  readonly index?: string;
  /** For a stage that does nothing but this to each item of its source. */
  readonly visit?: Visit | undefined;
}

/** Statements that look at the variable `item` and may change it. They run `drop` to leave it out, or `end` to stop. */
export type Visit = (item: string, drop: string, end: string) => string;

/** The lower bound of a stage that may drop any item. Whatever follows from it is left out of the text. */
export const UNKNOWN = "0";

/** What a stage takes over from a source that it reads as soon as it is read itself. */
export function over({ open, cursors, begin, bound }: Emitter): Pick<Emitter, "open" | "cursors" | "begin" | "bound"> {
  return { open, cursors, begin, bound };
}

/** The bound of a stage that gives no items without its source's. `size` makes its expression from the source's. */
export function resized(source: Emitter, size: (bound: string) => string): Emitter["bound"] {
  return (side) => {
    const bound = source.bound(side);
    return bound === UNKNOWN ? bound : size(bound);
  };
}

/** The bound of a stage that may drop any item. `least` makes the lower bound from the source's, if it has one. */
export function thinned(source: Emitter, least?: (bound: string) => string): Emitter["bound"] {
  return (side) => (side === UPPER ? source.bound(side) : least ? resized(source, least)(side) : UNKNOWN);
}

/** The hint of a stage that hands it on. `needs` makes the expression for what `n` of its items take of the source. */
export function handedOn(source: Emitter, needs: (n: string) => string): Emitter["hint"] {
  return source.hint && ((n) => hint(source, needs(n)));
}

export function hint(source: Emitter, n: string): string {
  return source.hint?.(n) ?? "";
}

export function begin(source: Emitter, end: string): string {
  return source.begin?.(end) ?? "";
}

/** The same source with no `begin`, for a stage that does something of its own before its first step. */
export function beginningByItself(program: Program, source: Emitter): Emitter {
  if (!source.begin) return source;
  const hasBegun = program.variable();
  const once = (end: string): string => `if (!${hasBegun}) { ${hasBegun} = true; ${begin(source, end)} }`;
  return {
    ...over(source),
    begin: undefined,
    hint: source.hint,
    pull: (item, end) => `${once(end)} ${source.pull(item, end)}`,
    each: (item, body, end) => `${begin(source, end)} ${each(source, item, body, end)}`,
    advance(n, passed) {
      const block = program.name();
      return `${block}: { ${passed} = 0; ${once(`break ${block};`)} ${advance(program, source, n, passed)} }`;
    },
  };
}

/** Statements that advance by the variable `n` and set the variable `passed`. */
export function advance(program: Program, source: Emitter, n: string, passed: string, isUncounted?: boolean): string {
  if (source.advance) return source.advance(n, passed, isUncounted);
  const [loop, item] = [program.name(), program.name()];
  const pull = source.pull(item, `break ${loop};`);
  return `${loop}: for (${passed} = 0; ${passed} < ${n}; ${passed}++) { let ${item}; ${pull} }`;
}

/** Statements that advance by the variable `n`, which is above zero, and run `end` if the source falls short. */
export function passAll(program: Program, source: Emitter, n: string, end: string): string {
  const passed = program.name();
  return `let ${passed}; ${advance(program, source, n, passed, UNCOUNTED)} if (${passed} < ${n}) { ${end} }`;
}

/** Statements that set the variable `item` to the item after the next `n`, which is a variable and may be zero. */
export function pullAfter(program: Program, source: Emitter, n: string, item: string, end: string): string {
  return `if (${n}) { ${source.pass?.(n) ?? passAll(program, source, n, end)} } ${source.pull(item, end)}`;
}

/** Statements that run `body` with each item of an unread source in a new variable `item`, and then run `end`. */
export function each(source: Emitter, item: string, body: string, end: string): string {
  return source.each?.(item, body, end) ?? `for (;;) { let ${item}; ${source.pull(item, end)} ${body} }`;
}

/** Statements that begin on a source, and run `body` with each of its items in the variable `item`. */
export function forAll(program: Program, source: Emitter, body: string, item = "item"): string {
  const block = program.name();
  const end = `break ${block};`;
  return `${block}: { ${begin(source, end)} ${each(source, item, body, end)} }`;
}

/** Reads `chosen` where the expression `test` holds, and else `other`. An engine drops a branch that is never taken. */
export function either(program: Program, test: string, chosen: Emitter, other: Emitter): Emitter {
  const choose = (text: (source: Emitter) => string): string =>
    `if (${test}) { ${text(chosen)} } else { ${text(other)} }`;
  return {
    open: "",
    cursors: [...new Set([...chosen.cursors, ...other.cursors])],
    begin: chosen.begin === other.begin ? chosen.begin : (end) => choose((source) => begin(source, end)),
    hint: (chosen.hint ?? other.hint) && ((n) => choose((source) => hint(source, n))),
    pull: (item, end) => choose((source) => source.pull(item, end)),
    advance:
      (chosen.advance ?? other.advance) && ((n, passed) => choose((source) => advance(program, source, n, passed))),
    pass: chosen.pass && other.pass && ((n) => choose((source) => source.pass!(n))),
    copy:
      (chosen.copy ?? other.copy) &&
      ((n) => `(${test} ? ${chosen.copy?.(n) ?? "undefined"} : ${other.copy?.(n) ?? "undefined"})`),
    bound(side) {
      const [ifChosen, otherwise] = [chosen.bound(side), other.bound(side)];
      return ifChosen === otherwise ? ifChosen : `(${test} ? ${ifChosen} : ${otherwise})`;
    },
  };
}
