import type { Side } from "../core/cursor.js";
import type { Program } from "./program.js";

/**
 * A cursor as text: each method returns the code of the cursor's method of that name, to be inlined where it is
 * needed. All arguments are text too. Nothing runs after an end is reported, so no code has to stay done, and all
 * closing is left to the exit of the loop.
 */
export interface Emitter {
  /** Statements that open its sources. */
  readonly open: string;
  /** The variables that hold cursors, in the order in which to close them. */
  readonly cursors: readonly string[];
  /** Statements that set the variable `item`, or else run `end`, which jumps away. */
  readonly pull: (item: string, end: string) => string;
  /** Statements that advance by the variable `n` and set the variable `passed`. */
  readonly advance: (n: string, passed: string) => string;
  /** An expression. The upper bound is asked for only where the lower one is above zero. */
  readonly bound: (side: Side) => string;
  /** Statements that run `body` with each `item`, where nested loops do that faster than pulling. */
  readonly each?: ((body: string) => string) | undefined;
}

/** A stage that has to look at every item, and so advances by pulling. */
export function pulling(program: Program, source: Emitter, pull: Emitter["pull"], bound = source.bound): Emitter {
  return {
    ...source,
    pull,
    bound,
    advance(n, passed) {
      const [loop, item] = [program.name(), program.name()];
      return `${loop}: for (${passed} = 0; ${passed} < ${n}; ${passed}++) { let ${item}; ${pull(item, `break ${loop};`)} }`;
    },
  };
}

/** Statements that advance `source` by the expression `count`, if it is above zero, and run `end` if it falls short. */
export function passOver(program: Program, source: Emitter, count: string, end: string): string {
  const [n, passed] = [program.name(), program.name()];
  return `
    const ${n} = ${count};
    if (${n} > 0) { let ${passed}; ${source.advance(n, passed)} if (${passed} < ${n}) { ${end} } }`;
}
