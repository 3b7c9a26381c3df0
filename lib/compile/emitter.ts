import type { Side } from "../core/cursor.js";
import type { Operands, Program } from "./program.js";

/**
 * A cursor as text: each method returns the code of the cursor's method of that name, to be inlined where it is
 * needed. All arguments are text too. Nothing asks it for more once it has reported its end, so no code has to stay
 * done, and closing is left to the exit of the loop.
 */
export interface Emitter {
  /** Statements that open its sources. */
  readonly open: string;
  /** The variables that hold cursors, in the order in which to close them. */
  readonly cursors: readonly string[];
  /** Statements that set the variable `item`, or else run `end`, which jumps away. */
  readonly pull: (item: string, end: string) => string;
  /** For an emitter that has a better way than {@link advance} makes of its `pull`. */
  readonly advance?: ((n: string, passed: string) => string) | undefined;
  /** An expression. The upper bound is asked for only where the lower one is above zero. */
  readonly bound: (side: Side) => string;
  /** For an emitter that has a flatter loop than {@link each} makes of its `pull`. */
  readonly each?: ((item: string, body: string, end: string) => string) | undefined;
}

/** Puts a stage on top of `source`. */
export type FuseStage = (program: Program, source: Emitter, operands: Operands) => Emitter;

/** Statements that advance by the variable `n` and set the variable `passed`. */
export function advance(program: Program, source: Emitter, n: string, passed: string): string {
  if (source.advance) return source.advance(n, passed);
  const [loop, item] = [program.name(), program.name()];
  const pull = source.pull(item, `break ${loop};`);
  return `${loop}: for (${passed} = 0; ${passed} < ${n}; ${passed}++) { let ${item}; ${pull} }`;
}

/** Statements that run `body` with each item of an unread source in a new variable `item`, and then run `end`. */
export function each(source: Emitter, item: string, body: string, end: string): string {
  return source.each?.(item, body, end) ?? eachLeft(source, item, body, end);
}

/** The same for a source that may have been read from. */
export function eachLeft(source: Emitter, item: string, body: string, end: string): string {
  return `for (;;) { let ${item}; ${source.pull(item, end)} { ${body} } }`;
}

/** Statements that look at the variable `item` and may change it. They run `keep` to hand it on, or `end` to stop. */
export type Visit = (item: string, keep: string, end: string) => string;

/** A stage that gives at most one item for each of its source's, and has to look at all. */
export function visiting(program: Program, source: Emitter, visit: Visit, bound = source.bound): Emitter {
  return {
    open: source.open,
    cursors: source.cursors,
    pull(item, end) {
      const loop = program.name();
      return `${loop}: for (;;) { ${source.pull(item, end)} ${visit(item, `break ${loop};`, end)} }`;
    },
    bound,
    each: (item, body, end) => each(source, item, visit(item, `{ ${body} }`, end), end),
  };
}

/** The bound of a stage that may drop any item. */
export function unknownSize(): string {
  return "0";
}

/** Statements that advance `source` by the expression `count`, if it is above zero, and run `end` if it falls short. */
export function passOver(program: Program, source: Emitter, count: string, end: string): string {
  const [n, passed] = [program.name(), program.name()];
  return `
    const ${n} = ${count};
    if (${n} > 0) { let ${passed}; ${advance(program, source, n, passed)} if (${passed} < ${n}) { ${end} } }`;
}
