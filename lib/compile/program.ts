import type * as helpers from "./helpers.js";

/** The name of something of the library's that any loop can use. */
export type Helper = keyof typeof helpers;

/**
 * Code in the making. Its text holds only fixed fragments and the names given out here. A user's values reach it as
 * arguments, so it serves all pipelines of one shape and keeps nothing of them alive.
 *
 * @typeParam H The helpers that whoever runs the text can provide.
 */
export class Program<in H extends string = Helper> {
  /** The helpers that have been asked for. */
  readonly helpers = new Set<string>();
  private readonly variables: string[] = [];
  private readonly deferred: (readonly [flag: string, statement: string])[] = [];
  private names = 0;

  /** @param prefix What stands before a helper's name in the text. */
  constructor(private readonly prefix = "") {}

  /** Returns the name under which the code can use a helper. */
  use(helper: H): string {
    this.helpers.add(helper);
    return this.prefix + helper;
  }

  /** Returns the text of a call of a helper. */
  call(helper: H, ...operands: (string | number)[]): string {
    return `${this.use(helper)}(${operands.join(", ")})`;
  }

  /** Returns a name for a temporary or a label. */
  name(): string {
    return `t${this.names++}`;
  }

  /** Returns a variable that lasts for one run, and starts each as the expression `initial`. */
  variable(initial?: string): string {
    const name = this.name();
    this.variables.push(initial ? `let ${name} = ${initial};` : `let ${name};`);
    return name;
  }

  /**
   * Returns a statement that has `statement` run once the loop is left. V8 does not optimise a loop well that has a call
   * on its way out.
   */
  defer(statement: string): string {
    const flag = this.variable();
    this.deferred.push([flag, statement]);
    return `${flag} = 1;`;
  }

  /** Statements that run what has been deferred so far. With `goesOn` the run is not over, and they must not repeat. */
  runDeferred(goesOn = false): string {
    const runs = this.deferred.map(
      ([flag, statement]) => `if (${flag}) { ${goesOn ? `${flag} = 0;` : ""} ${statement} }`,
    );
    return runs.join("\n");
  }

  /** Returns the declarations of the variables given out since the last call, and so ends a function. */
  takeDeclarations(): string {
    this.deferred.length = 0;
    return this.variables.splice(0).join("\n");
  }
}

/** Returns the text that reads members of the `T` in the variable `object`, under names that the type checker knows. */
export function membersOf<T>(object: string): (key: keyof T & string) => string {
  return (key) => `${object}.${key}`;
}
