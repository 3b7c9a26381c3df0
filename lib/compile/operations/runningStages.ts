import { advance, thinned, type Emitter } from "../emitter.js";
import { mayStop, type Place, type StageRecord } from "../operation.js";
import { F, INIT, KEY, PREDICATE } from "../parameters.js";
import { mappingWhile, visiting } from "../visiting.js";

/** The stages whose handling of an item depends on the earlier items. */
export const runningStages: Record<string, StageRecord> = {
  takeWhile: {
    parameters: [PREDICATE],
    itemsAfter: mayStop,
    fuse: ({ program, source }, predicate) =>
      mappingWhile(program, source, (item, _drop, end) => `if (!${predicate}(${item})) { ${end} }`),
  },

  mapWhile: {
    parameters: [F],
    itemsAfter: mayStop,
    fuse: ({ program, source }, f) =>
      mappingWhile(
        program,
        source,
        (item, _drop, end) => `${item} = ${f}(${item}); if (${item} === undefined || ${item} === null) { ${end} }`,
      ),
  },

  skipWhile: {
    parameters: [PREDICATE],
    doubles: true,
    fuse({ program, source }, predicate) {
      const skipping = program.variable("true");
      const rest = visiting(
        program,
        source,
        (item, drop) => `if (${skipping} && ${predicate}(${item})) ${drop} ${skipping} = false;`,
      );
      function advanceRest(n: string, passed: string): string {
        const [block, item, left, moved] = [program.name(), program.name(), program.name(), program.name()];
        return `${block}: {
          ${passed} = 0;
          if (${skipping}) { let ${item}; ${rest.pull(item, `break ${block};`)} ${passed} = 1; }
          const ${left} = ${n} - ${passed};
          if (${left} > 0) { let ${moved}; ${advance(program, source, left, moved)} ${passed} += ${moved}; }
        }`;
      }
      return {
        ...rest,
        advance: source.advance && advanceRest,
        bound: thinned(source, (size) => `(${skipping} ? 0 : ${size})`),
      };
    },
  },

  scan: {
    parameters: [INIT, F],
    fuse: ({ program, source }, total, f) =>
      mappingWhile(
        program,
        source,
        (item, _drop, end) => `
          ${item} = ${f}(${total}, ${item});
          if (typeof ${item} === "object" && ${program.call("isStop", item)}) { ${end} }
          ${total} = ${item};`,
      ),
  },

  dedup: { fuse: withoutRuns },
  dedupBy: { parameters: [KEY], fuse: withoutRuns },
  unique: { fuse: withoutRepeats },
  uniqueBy: { parameters: [KEY], fuse: withoutRepeats },
};

function withoutRuns(place: Place, keyOf = ""): Emitter {
  const { program } = place;
  const previous = program.variable();
  return firstOnly(place, keyOf, (key, isFirst, drop) => {
    const isSame = program.name();
    return `
      const ${isSame} = !${isFirst} && (${key} === ${previous} || (${key} !== ${key} && ${previous} !== ${previous}));
      ${previous} = ${key};
      if (${isSame}) ${drop}`;
  });
}

function withoutRepeats(place: Place, keyOf = ""): Emitter {
  const seen = place.program.variable("new Set()");
  return firstOnly(place, keyOf, (key, _isFirst, drop) => `if (${seen}.has(${key})) ${drop} ${seen}.add(${key});`);
}

/**
 * @param keyOf Empty where the item is its own key.
 * @param judge Statements that run `drop` if the variable `key` is a repeat. The first key is never a repeat.
 */
function firstOnly(
  { program, source }: Place,
  keyOf: string,
  judge: (key: string, isFirst: string, drop: string) => string,
): Emitter {
  const sure = program.variable("1");
  function visit(item: string, drop: string): string {
    const key = program.name();
    return `const ${key} = ${keyOf}(${item}); ${judge(key, sure, drop)} ${sure} = 0;`;
  }
  return visiting(
    program,
    source,
    visit,
    thinned(source, (size) => `Math.min(${size}, ${sure})`),
  );
}
