import type { Plan } from "../core/plan.js";

let programs = 0;
/** Remembered, because under a content security policy each refusal is also reported. */
let isAllowed: boolean | undefined;

export function canGenerateCode(): boolean {
  return isAllowed ?? generate("") !== undefined;
}

/** Whether it has been refused already. It does not try. */
export function isForbidden(): boolean {
  return isAllowed === false;
}

type Generated = (values: unknown[]) => unknown;

function generate(body: string): Generated | undefined {
  if (isForbidden()) return undefined;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- Call sites of its own are the point of this entry.
    const generated = new Function("values", body) as Generated;
    isAllowed = true;
    return generated;
  } catch (error) {
    // Hosts refuse with errors of several kinds, but not with these: a fault of ours, and a full stack.
    if (error instanceof SyntaxError || error instanceof RangeError) throw error;
    isAllowed = false;
    return undefined;
  }
}

/** The variables that hold a step's arguments during a run. */
export interface Operands {
  readonly name: string;
  /** Empty for an operation that takes none, so that the text of a call gives its argument. */
  readonly callback: string;
  readonly count: string;
  /** An expression for the plan's box. */
  readonly init: string;
  readonly others: readonly string[];
}

/**
 * Code in the making. Its text holds only fixed fragments and the names given out here. A user's values reach it in
 * each run through the variable `plans`, so it serves all pipelines of one shape and keeps nothing of them alive.
 */
export class Program {
  private readonly values: unknown[] = [];
  private readonly variables: string[] = [];
  private readonly deferred: string[] = [];
  private names = 0;

  /** Returns the name under which the code can use one of the library's own values. */
  bind(value: unknown): string {
    if (!this.values.includes(value)) this.values.push(value);
    return `v${this.values.indexOf(value)}`;
  }

  /** Returns a name for a temporary or a label. */
  name(): string {
    return `t${this.names++}`;
  }

  /** Returns a variable that lasts for one run, and starts each as the expression `initial`. */
  variable(initial = "undefined"): string {
    const name = this.name();
    this.variables.push(`let ${name} = ${initial};`);
    return name;
  }

  operands(plans: readonly Plan[], index: number): Operands {
    const { name, callback, count, others = [] } = plans[index] as Plan;
    const plan = `plans[${index}]`;
    return {
      name: this.bind(name),
      callback: callback ? this.variable(`${plan}.callback`) : "",
      count: count === undefined ? "" : this.variable(`${plan}.count`),
      init: `${plan}.init`,
      others: others.map((_, at) => this.variable(`${plan}.others[${at}]`)),
    };
  }

  /** Keeps a statement for when a source has ended. V8 does not optimise a loop well that has a call on its way out. */
  defer(statement: string): void {
    this.deferred.push(statement);
  }

  /** The statements deferred so far. */
  afterEnd(): string {
    return this.deferred.join("\n");
  }

  /** Returns the declarations of the variables given out since the last call, and so ends a function. */
  takeDeclarations(): string {
    this.deferred.length = 0;
    return this.variables.splice(0).join("\n");
  }

  /** Returns what the statements return, or `undefined` where generating code is forbidden. */
  evaluate(statements: string): unknown {
    const constants = this.values.map((_, index) => `const v${index} = values[${index}];`).join("\n");
    // Engines cache code by its text. Without the number, pipelines of one shape would share call sites again.
    const heading = `"use strict"; // ${programs++}`;
    return generate(`${heading}\n${constants}\n${statements}\n//# sourceURL=stridewise-generated.js`)?.(this.values);
  }
}
