import { openPart } from "../common/reading/openPart.js";
import { isEnd, LOWER, UPPER } from "../core/cursor.js";
import { EMPTY } from "../core/cursors/arrayCursor.js";
import { open, readsByIndex } from "../core/pipeline.js";
import type { Emitter } from "./emitter.js";
import type { FuseStage } from "./itemStages.js";
import type { Program } from "./program.js";
import { fromArray, fromOpened } from "./sources.js";

/** The stages that bring in an index or further sources. */
export const combiningStages: Record<string, FuseStage> = {
  enumerate(program, source) {
    const index = program.variable("0");
    return {
      ...source,
      pull: (item, end) => `${source.pull(item, end)} ${item} = [${index}++, ${item}];`,
      advance: (n, passed) => `${source.advance(n, passed)} ${index} += ${passed};`,
    };
  },

  zip(program, source, others) {
    const sides = [source, ...(others as Iterable<unknown>[]).map((other) => fromOther(program, other))];
    const bound: Emitter["bound"] = (side) => `Math.min(${sides.map((each) => each.bound(side)).join(", ")})`;
    return {
      open: sides.map((side) => side.open).join("\n"),
      cursors: sides.flatMap((side) => side.cursors),
      bound,
      pull(item, end) {
        const parts = sides.map(() => program.name());
        const pulls = sides.map((side, index) => side.pull(parts[index] as string, end));
        return `let ${parts.join(", ")}; ${pulls.join("\n")} ${item} = [${parts.join(", ")}];`;
      },
      advance(n, passed) {
        const [jump, wanted, moved] = [program.name(), program.name(), program.name()];
        const advances = sides.map(
          (side) => `if (${moved} > 0) { const ${wanted} = ${moved}; ${side.advance(wanted, moved)} }`,
        );
        return `
          for (${passed} = 0; ${passed} < ${n}; ) {
            const ${jump} = ${n} - ${passed} === 1 ? 1 : Math.min(${n} - ${passed}, ${bound(LOWER)} || 1);
            let ${moved} = ${jump};
            ${advances.join("\n")}
            ${passed} += ${moved};
            if (${moved} < ${jump}) break;
          }`;
      },
    };
  },

  flatMap(program, source, f) {
    const [call, ended, empty, noItems] = [program.bind(f), program.bind(isEnd), program.bind(EMPTY), program.bind([])];
    // A part that is an array is read in place. Any other has a cursor.
    const [items, index, cursor] = [program.variable(noItems), program.variable("0"), program.variable(empty)];
    const left = `Math.max(0, ${items}.length - ${index})`;

    const [key, values] = [program.bind(Symbol.iterator), program.bind(Array.prototype.values)];
    const isArray = (part: string): string => `Array.isArray(${part}) && ${part}[${key}] === ${values}`;

    function nextPart(end: string): string {
      const part = program.name();
      return `
        let ${part};
        ${cursor} = ${empty};
        ${source.pull(part, end)}
        ${part} = ${call}(${part});
        ${index} = 0;
        if (${isArray(part)}) ${items} = ${part};
        else { ${items} = ${noItems}; ${cursor} = ${program.bind(openPart)}("flatMap", ${part}); }`;
    }

    return {
      open: source.open,
      cursors: [cursor, ...source.cursors],
      bound: (side) => (side === UPPER ? "Infinity" : `(${left} + ${cursor}.bound("${LOWER}"))`),
      pull: (item, end) => `
        for (;;) {
          if (${index} < ${items}.length) { ${item} = ${items}[${index}++]; break; }
          if (${cursor} !== ${empty} && !${ended}(${item} = ${cursor}.pull())) break;
          ${nextPart(end)}
        }`,
      each(body) {
        const [loop, part, at] = [program.name(), program.name(), program.name()];
        return `${loop}: for (;;) {
          let ${part};
          ${source.pull(part, `break ${loop};`)}
          ${part} = ${call}(${part});
          if (${isArray(part)}) {
            for (let ${at} = 0; ${at} < ${part}.length; ${at}++) { let item = ${part}[${at}]; ${body} }
          } else {
            ${cursor} = ${program.bind(openPart)}("flatMap", ${part});
            for (let item; !${ended}(item = ${cursor}.pull()); ) { ${body} }
          }
        }`;
      },
      advance(n, passed) {
        const [loop, moved] = [program.name(), program.name()];
        return `${loop}: for (${passed} = 0; ; ) {
          const ${moved} = Math.min(${n} - ${passed}, ${left});
          ${index} += ${moved};
          ${passed} += ${cursor} === ${empty} ? ${moved} : ${cursor}.advance(${n} - ${passed});
          if (${passed} === ${n}) break;
          ${nextPart(`break ${loop};`)}
        }`;
      },
    };
  },
};

function fromOther(program: Program, other: Iterable<unknown>): Emitter {
  const name = program.bind(other);
  const method = other[Symbol.iterator];
  if (!readsByIndex(method)) return fromOpened(program, `${program.bind(open)}(${name})`);
  program.assume(`${name}[Symbol.iterator] === ${program.bind(method)}`);
  return fromArray(program, name);
}
