let programs = 0;
let allowed: boolean | undefined;

/** Asks once, because under a content security policy each refusal is also reported. */
export function canGenerateCode(): boolean {
  try {
    allowed ??= typeof generate("") === "function";
  } catch {
    allowed = false;
  }
  return allowed;
}

function generate(body: string): (values: unknown[]) => unknown {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- Call sites of its own are the point of this entry.
  return new Function("values", body) as (values: unknown[]) => unknown;
}

/** Code in the making. Its text holds only fixed fragments and the names given out here, never a value. */
export class Program {
  private readonly values: unknown[] = [];
  private readonly variables: string[] = [];
  private readonly assumptions = ["true"];
  private names = 0;

  /** Returns the name under which the code can use `value`. */
  bind(value: unknown): string {
    return `v${this.values.push(value) - 1}`;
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

  /** Notes a condition that the code relies on and that could change between runs. */
  assume(condition: string): void {
    this.assumptions.push(condition);
  }

  assumed(): string {
    return this.assumptions.join(" && ");
  }

  /** Returns the declarations of the variables given out since the last call. */
  takeDeclarations(): string {
    return this.variables.splice(0).join("\n");
  }

  evaluate(expression: string): unknown {
    const constants = this.values.map((_, index) => `const v${index} = values[${index}];`).join("\n");
    // Engines cache code by its text. Without the number, pipelines of one shape would share call sites again.
    return generate(`"use strict"; // ${programs++}\n${constants}\nreturn ${expression};`)(this.values);
  }
}
