import { isStop } from "../common/markers/stop.js";
import { advance, each, unknownSize, visiting, type Emitter, type FuseStage } from "./emitter.js";
import type { Program } from "./program.js";

/** The stages that look at each item in the light of those before it. */
export const runningStages: Record<string, FuseStage> = {
  takeWhile: (program, source, { callback }) =>
    visiting(program, source, (item, keep, end) => `if (!${callback}(${item})) { ${end} } ${keep}`, unknownSize),

  mapWhile: (program, source, { callback }) =>
    visiting(
      program,
      source,
      (item, keep, end) =>
        `${item} = ${callback}(${item}); if (${item} === undefined || ${item} === null) { ${end} } ${keep}`,
      unknownSize,
    ),

  skipWhile(program, source, { callback }) {
    const skipping = program.variable("true");
    const { pull } = visiting(program, source, visit);
    function visit(item: string, keep: string): string {
      return `if (!(${skipping} && ${callback}(${item}))) { ${skipping} = false; ${keep} }`;
    }
    return {
      ...source,
      pull,
      each: (item, body, end) => each(source, item, visit(item, body), end),
      advance(n, passed) {
        const [block, item, rest, moved] = [program.name(), program.name(), program.name(), program.name()];
        return `${block}: {
          ${passed} = 0;
          if (${skipping}) { let ${item}; ${pull(item, `break ${block};`)} ${passed} = 1; }
          const ${rest} = ${n} - ${passed};
          if (${rest} > 0) { let ${moved}; ${advance(program, source, rest, moved)} ${passed} += ${moved}; }
        }`;
      },
      bound: (side) => `(${skipping} ? 0 : ${source.bound(side)})`,
    };
  },

  scan(program, source, { callback, init }) {
    const [total, stops] = [program.variable(`${init}.value`), program.bind(isStop)];
    return visiting(
      program,
      source,
      (item, keep, end) => `
        ${item} = ${callback}(${total}, ${item});
        if (typeof ${item} === "object" && ${stops}(${item})) { ${end} }
        ${total} = ${item};
        ${keep}`,
      unknownSize,
    );
  },

  dedup,
  dedupBy: dedup,
  unique,
  uniqueBy: unique,
};

function dedup(...[program, source, { callback }]: Parameters<FuseStage>): Emitter {
  const [previous, started] = [program.variable(), program.variable("false")];
  return firstOnly(program, source, callback, (key, keep) => {
    const isNew = program.name();
    return `
      const ${isNew} = !${started} || (${key} !== ${previous} && (${key} === ${key} || ${previous} === ${previous}));
      ${started} = true;
      ${previous} = ${key};
      if (${isNew}) ${keep}`;
  });
}

function unique(...[program, source, { callback }]: Parameters<FuseStage>): Emitter {
  const seen = program.variable("new Set()");
  return firstOnly(program, source, callback, (key, keep) => `if (${seen}.size < ${seen}.add(${key}).size) ${keep}`);
}

/** @param judge Statements that run `keep` if the variable `key` is new. */
function firstOnly(
  program: Program,
  source: Emitter,
  callback: string,
  judge: (key: string, keep: string) => string,
): Emitter {
  const sure = program.variable("1");
  function visit(item: string, keep: string): string {
    const key = program.name();
    return `${sure} = 0; const ${key} = ${callback}(${item}); ${judge(key, keep)}`;
  }
  return visiting(program, source, visit, (side) => `Math.min(${source.bound(side)}, ${sure})`);
}
