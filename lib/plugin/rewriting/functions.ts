import { bind, checkerOf, checkOfSource, rebuilt } from "../generating/operands.js";
import type { Shape } from "../generating/shapes.js";
import { generate, generateLoop, type FunctionText, type Site } from "../generating/site.js";

/**
 * The functions that a rewritten module gets. Each method gives the name of one. They are declarations, so that they can
 * be called before the module has run, as in an import cycle.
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

  /** @param prefix What no name in the file starts with. */
  constructor(readonly prefix: string) {}

  /** Why there is no loop for a site, if there is none. */
  obstacleToLoop(site: Site): string | undefined {
    const loop = this.generated(site);
    return typeof loop === "string" ? loop : undefined;
  }

  /** Each site has a function of its own, so that an engine can inline its callbacks. */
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

  /** Takes so many values, and gives a step that calls `callee` with its source and those. */
  curried(callee: string, count: number): string {
    const values = Array.from({ length: count }, (_, index) => `value${index}`).join(", ");
    return this.declare(this.newName("step"), {
      text: `(${values}) { return (source) => ${callee}(source, ${values}); }`,
      helpers: [],
    });
  }

  /** Makes the library's own step or pipeline from what its checker gave. */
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
