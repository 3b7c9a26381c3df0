import { each, over, thinned, type Emitter, type Visit } from "./emitter.js";
import type { Program } from "./program.js";

/** A stage that gives at most one item for each of its source's, and has to look at all. */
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

/** The same for one that gives an item for each. */
export function mapping(program: Program, source: Emitter, visit: Visit): Emitter {
  return { ...visiting(program, source, visit), hint: source.hint };
}

/** The same for one that does so until it ends, which may be at any item. */
export function mappingWhile(program: Program, source: Emitter, visit: Visit): Emitter {
  return { ...sifting(program, source, visit), hint: source.hint };
}

/** The same for one that may drop any item. */
export function sifting(program: Program, source: Emitter, visit: Visit): Emitter {
  return visiting(program, source, visit, thinned(source));
}
