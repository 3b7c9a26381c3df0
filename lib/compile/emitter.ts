import { UPPER, type Side } from "../core/bounds.js";
import { UNCOUNTED } from "../core/flags.js";
import type { Program } from "./program.js";

/**
 * A cursor as source code: each method returns the code of the cursor method with the same name, to be inlined. All
 * arguments are code too, and `end` is a statement that jumps out. The code is never run again after it reports the
 * end, so it need not remember that it is done. Sources are closed when the loop exits.
 */
export interface Emitter {
  /** Statements that open its sources. */
  readonly open: string;
  /** The variables that hold what must be closed, in the order in which to close them. */
  readonly cursors: readonly string[];
  /** An expression for the iterable that it reads directly. It is missing if a stage comes between. */
  readonly iterable?: string | undefined;
  /**
   * Statements for the work that a cursor does only in its first pull or advance, such as the skip of `skip`. The
   * reader runs them just before that step. If they run `end`, the step has reached the end.
   */
  readonly begin?: ((end: string) => string) | undefined;
  /** Statements that set the variable `item`, or else run `end`. */
  readonly pull: (item: string, end: string) => string;
  /** Replaces the loop of pulls that {@link advance} would generate. It may honour `UNCOUNTED`. */
  readonly advance?: ((n: string, passed: string, isUncounted?: boolean) => string) | undefined;
  /** Skips `n` items without counting them. A pull must follow, and reports the end if there were too few. */
  readonly pass?: ((n: string) => string) | undefined;
  /** An expression for a bound on the items left. A lower bound may be {@link UNKNOWN}. */
  readonly bound: (side: Side) => string;
  /** Statements that send a limit hint, before `begin`. It is missing if no source would use the hint. */
  readonly hint?: ((n: string) => string) | undefined;
  /** Replaces the loop of pulls that {@link each} would generate with a flatter one. */
  readonly each?: ((item: string, body: string, end: string) => string) | undefined;
  /** Like `each`, but visits only the first item and every `step`th item after it. `step` is a variable. */
  readonly eachStride?: ((step: string, item: string, body: string, end: string) => string) | undefined;
  /**
   * For an emitter that reads a span of an array: an expression that copies its items, or the first `n`. If the
   * expression evaluates to `undefined`, the items must be pulled. It runs after `begin`, and no step may follow a
   * copy.
   */
  readonly copy?: ((n?: string) => string) | undefined;
  /** For an emitter that numbers its items: the variable that holds the next number. */
  readonly index?: string;
  /** For a stage that only processes each item of its source in turn: the code for one item. */
  readonly visit?: Visit | undefined;
}

/** Statements that look at the variable `item` and may change it. They run `drop` to leave it out, or `end` to stop. */
export type Visit = (item: string, drop: string, end: string) => string;

/** The lower bound of a stage that may drop any item. Checks that depend on it are left out of the code. */
export const UNKNOWN = "0";

/** The members that a stage inherits from its source, if the stage's first step always reads that source. */
export function over({ open, cursors, begin, bound }: Emitter): Pick<Emitter, "open" | "cursors" | "begin" | "bound"> {
  return { open, cursors, begin, bound };
}

/** The bound of a stage that yields nothing when its source is empty. `size` computes it from the source's bound. */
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

/**
 * The `hint` of a stage that forwards hints. `needs` returns an expression for the source items that `n` items take.
 */
export function handedOn(source: Emitter, needs: (n: string) => string): Emitter["hint"] {
  return source.hint && ((n) => hint(source, needs(n)));
}

export function hint(source: Emitter, n: string): string {
  return source.hint?.(n) ?? "";
}

export function begin(source: Emitter, end: string): string {
  return source.begin?.(end) ?? "";
}

/** Moves a source's `begin` into its first step, for a stage that has work to do before it reads that source. */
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

/** Statements that run a source's `begin`, and then `body` with each of its items in the variable `item`. */
export function forAll(program: Program, source: Emitter, body: string, item = "item"): string {
  const block = program.name();
  const end = `break ${block};`;
  return `${block}: { ${begin(source, end)} ${each(source, item, body, end)} }`;
}

/** Reads `chosen` if the expression `test` is true, or else `other`. The JIT drops a branch that is never taken. */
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
