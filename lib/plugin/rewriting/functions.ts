import { bind, checkerOf, checkOfSource, rebuilt } from "../generating/operands.js";
import type { Shape } from "../generating/shapes.js";
import { generate, generateLoop, type FunctionText, type Site } from "../generating/site.js";

/**
 * The functions that are added to a rewritten module. The methods return their names. They are function declarations,
 * so that they can be called before the module has run, as in an import cycle.
 */
export class Functions {
  readonly declarations: string[] = [];
  /** The exports of runtime/index.ts that they use. */
  readonly helpers = new Set<string>();
  /** The exports of the main entry that they use. */
  readonly operations = new Set<string>();
  private readonly loops = new Map<string, FunctionText | string>();
  private readonly checkers = new Set<string>();
  private count = 0;

  /** @param prefix A prefix that no name in the file starts with. */
  constructor(readonly prefix: string) {}

  /** Returns why a site cannot be fused, or `undefined` if it can. */
  obstacleToLoop(site: Site): string | undefined {
    const loop = this.generated(site);
    return typeof loop === "string" ? loop : undefined;
  }

  /** Each site has its own function, so that the JavaScript engine can inline its callbacks. */
  loop(site: Site): string {
    return this.declare(this.newName("loop"), this.generated(site) as FunctionText);
  }

  checker(name: string): string {
    const declared = this.prefix + name;
    if (this.checkers.has(name)) return declared;
    this.checkers.add(name);
    return this.declare(
      declared,
      generate(this.prefix, (program) => checkerOf(program, name)),
    );
  }

  /** The checker of a pipeline that stays lazy. It checks the source, as applying the first step does. */
  lazy(shape: Shape): string {
    const text = generate(this.prefix, (program) => {
      const { pattern, parts } = bind(program, shape);
      return `(...parts) { const ${pattern} = parts; ${checkOfSource(program, parts[0]!, parts[1])} return parts; }`;
    });
    return this.declare(this.newName("lazy"), text);
  }

  /** Declares a function that takes `count` values, and returns a step that calls `callee(source, ...values)`. */
  curried(callee: string, count: number): string {
    const values = Array.from({ length: count }, (_, index) => `value${index}`).join(", ");
    return this.declare(this.newName("step"), {
      text: `(${values}) { return (source) => ${callee}(source, ${values}); }`,
      helpers: [],
    });
  }

  /** Declares a function that rebuilds the library's real step or pipeline from its checker's result. */
  rebuilder(shape: Shape): string {
    const real = (name: string): string => (this.operations.add(name), `${this.prefix}real_${name}`);
    const text = generate(this.prefix, (program) => {
      const bound = bind(program, shape);
      return `(${bound.pattern}) { return ${rebuilt(bound, real)}; }`;
    });
    return this.declare(this.newName("rebuild"), text);
  }

  helper(name: string): string {
    this.helpers.add(name);
    return this.prefix + name;
  }

  newName(kind: string): string {
    return `${this.prefix}${kind}${++this.count}`;
  }

  private generated(site: Site): FunctionText | string {
    const key = JSON.stringify(site);
    if (!this.loops.has(key)) this.loops.set(key, generateLoop(site, this.prefix));
    return this.loops.get(key)!;
  }

  private declare(name: string, { text, helpers }: FunctionText): string {
    this.declarations.push(`function ${name}${text}`);
    for (const helper of helpers) this.helpers.add(helper);
    return name;
  }
}
