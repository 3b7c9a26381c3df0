import { openPart } from "../core/reading/openPart.js";
import { LOWER, UPPER } from "../core/cursor.js";
import { open, readsByIndex } from "../core/pipeline.js";
import { advance, each, type Emitter, type FuseStage } from "./emitter.js";
import type { Program } from "./program.js";
import { fromEither, MAY_BE_TYPED, type Either } from "./sources.js";

/** The stages that bring in an index or further sources. */
export const combiningStages: Record<string, FuseStage> = {
  enumerate(program, source) {
    const index = program.variable("0");
    const number = (item: string): string => `${item} = [${index}++, ${item}];`;
    return {
      ...source,
      pull: (item, end) => `${source.pull(item, end)} ${number(item)}`,
      each: (item, body, end) => each(source, item, `${number(item)} ${body}`, end),
      advance: (n, passed) => `${advance(program, source, n, passed)} ${index} += ${passed};`,
    };
  },

  zip(program, source, operands) {
    const others = operands.others.map((other) => fromOther(program, other));
    const sides = [source, ...others];
    const bound: Emitter["bound"] = (side) => `Math.min(${sides.map((one) => one.bound(side)).join(", ")})`;
    function complete(item: string, end: string, from: readonly Emitter[] = others): string {
      const parts = others.map(() => program.name());
      const pulls = from.map((other, at) => `let ${parts[at] as string}; ${other.pull(parts[at] as string, end)}`);
      return `${pulls.join("\n")} ${item} = [${[item, ...parts].join(", ")}];`;
    }
    return {
      open: sides.map((side) => side.open).join("\n"),
      cursors: sides.flatMap((side) => side.cursors),
      bound,
      pull: (item, end) => `${source.pull(item, end)} ${complete(item, end)}`,
      each(item, body, end) {
        const loop = (from: readonly Emitter[]): string =>
          each(source, item, `${complete(item, end, from)} ${body}`, end);
        const areArrays = others.map(({ isArray }) => isArray).join(" && ") || "true";
        return `if (${areArrays}) { ${loop(others.map(({ asArray }) => asArray))} } else { ${loop(others)} }`;
      },
      advance(n, passed) {
        const [jump, wanted, moved] = [program.name(), program.name(), program.name()];
        const advances = sides.map(
          (side) => `if (${moved} > 0) { const ${wanted} = ${moved}; ${advance(program, side, wanted, moved)} }`,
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

  flatMap,
  flatten: flatMap,
};

function fromOther(program: Program, other: string): Either {
  const isArray = `${program.bind(readsByIndex)}(${other}[Symbol.iterator], ${other})`;
  const side = fromEither(program, MAY_BE_TYPED);
  return { ...side, open: side.start(isArray, other, `${program.bind(open)}(${other})`) };
}

function flatMap(...[program, source, { name, callback }]: Parameters<FuseStage>): Emitter {
  const part = fromEither(program, !MAY_BE_TYPED);

  function nextPart(end: string): string {
    const item = program.name();
    const isArray = `Array.isArray(${item}) && ${item}[Symbol.iterator] === ${program.bind(Array.prototype.values)}`;
    return `
      let ${item};
      ${source.pull(item, end)}
      ${item} = ${callback}(${item});
      ${part.start(isArray, item, `${program.bind(openPart)}(${name}, ${item})`)}`;
  }

  return {
    open: source.open,
    cursors: [...part.cursors, ...source.cursors],
    bound: (side) => (side === UPPER ? "Infinity" : part.bound(side)),
    pull(item, end) {
      const [loop, block] = [program.name(), program.name()];
      return `${loop}: for (;;) { ${block}: { ${part.pull(item, `break ${block};`)} break ${loop}; } ${nextPart(end)} }`;
    },
    each(item, body, end) {
      const block = program.name();
      return `for (;;) { ${nextPart(end)} ${block}: { ${each(part, item, body, `break ${block};`)} } }`;
    },
    advance(n, passed) {
      const [loop, rest, moved] = [program.name(), program.name(), program.name()];
      return `${loop}: for (${passed} = 0; ; ) {
        const ${rest} = ${n} - ${passed};
        let ${moved};
        ${advance(program, part, rest, moved)}
        if ((${passed} += ${moved}) === ${n}) break;
        ${nextPart(`break ${loop};`)}
      }`;
    },
  };
}
