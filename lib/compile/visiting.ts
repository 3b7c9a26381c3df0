import { each, over, thinned, type Emitter, type Visit } from "./emitter.js";
import type { Program } from "./program.js";

/** A stage that reads every source item, and yields at most one item for each. */
export function visiting(program: Program, source: Emitter, visit: Visit, bound = source.bound): Emitter {
  return {
    ...over(source),
    bound,
    visit,
    pull(item, end) {
      const loop = program.name();
      return `${loop}: for (;;) { ${source.pull(item, end)} ${visit(item, `continue ${loop};`, end)} break; }`;
    },
    each(item, body, end) {
      const block = program.name();
      return each(source, item, `${block}: { ${visit(item, `break ${block};`, end)} ${body} }`, end);
    },
  };
}

/** A `visiting` stage that yields exactly one item for each source item. */
export function mapping(program: Program, source: Emitter, visit: Visit): Emitter {
  return { ...visiting(program, source, visit), hint: source.hint };
}

/** A `mapping` stage that may end at any item. */
export function mappingWhile(program: Program, source: Emitter, visit: Visit): Emitter {
  return { ...sifting(program, source, visit), hint: source.hint };
}

/** A `visiting` stage that may drop any item. */
export function sifting(program: Program, source: Emitter, visit: Visit): Emitter {
  return visiting(program, source, visit, thinned(source));
}
