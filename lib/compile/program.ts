import type * as helpers from "./helpers.js";

/** The name of a library function that any loop can call. */
export type Helper = keyof typeof helpers;

/**
 * Builds generated code. The code contains only fixed fragments and the names that this class returns. A user's values
 * arrive as arguments, so the code works for every pipeline of one shape and keeps none of their values alive.
 *
 * @typeParam H The helpers that are available where the code will run.
 */
export class Program<in H extends string = Helper> {
  /** The helpers that the code uses so far. */
  readonly helpers = new Set<string>();
  private readonly variables: string[] = [];
  private readonly deferred: (readonly [flag: string, statement: string])[] = [];
  private names = 0;

  /** @param prefix The prefix of each helper's name in the code. */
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

  /** Returns a variable that lasts for one run, and is initialised to the expression `initial`. */
  variable(initial?: string): string {
    const name = this.name();
    this.variables.push(initial ? `let ${name} = ${initial};` : `let ${name};`);
    return name;
  }

  /**
   * Returns a statement that schedules `statement` to run after the loop. V8 optimises a loop badly if its exit path
   * contains a call.
   */
  defer(statement: string): string {
    const flag = this.variable();
    this.deferred.push([flag, statement]);
    return `${flag} = 1;`;
  }

  /** Statements that run what has been deferred. Pass `goesOn` if the run continues, so that none of it runs twice. */
  runDeferred(goesOn = false): string {
    const runs = this.deferred.map(
      ([flag, statement]) => `if (${flag}) { ${goesOn ? `${flag} = 0;` : ""} ${statement} }`,
    );
    return runs.join("\n");
  }

  /**
   * Returns the declarations of the variables created since the last call. Call it once at the end of each function.
   */
  takeDeclarations(): string {
    this.deferred.length = 0;
    return this.variables.splice(0).join("\n");
  }
}

/** Returns a function that generates `object.key`. The type checker verifies that `key` is a member of `T`. */
export function membersOf<T>(object: string): (key: keyof T & string) => string {
  return (key) => `${object}.${key}`;
}
