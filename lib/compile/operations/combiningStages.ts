import { LOWER, UPPER } from "../../core/bounds.js";
import type { Unreached } from "../../core/reading/unreached.js";
import { advance, beginningByItself, each, hint, over, type Emitter } from "../emitter.js";
import type { Place, StageRecord } from "../operation.js";
import { openSides } from "../opening.js";
import { F, OTHERS } from "../parameters.js";
import { membersOf } from "../program.js";
import { mapping } from "../visiting.js";

/** The stages that add an index or read further sources. */
export const combiningStages: Record<string, StageRecord> = {
  enumerate: {
    fuse({ program, source }) {
      const index = program.variable("0");
      return {
        ...mapping(program, source, (item) => `${item} = [${index}++, ${item}];`),
        index,
        advance: source.advance && ((n, passed) => `${advance(program, source, n, passed)} ${index} += ${passed};`),
      };
    },
  },

  zip: {
    parameters: [OTHERS],
    doubles: true,
    itemsAfter: (items, others: unknown[], sizeOf) =>
      others.reduce<number>((least, other) => Math.min(least, sizeOf(other)), items),
    fuse: zip,
  },

  flatMap: { parameters: [F], fuse: flatMap },
  flatten: { fuse: flatMap },
};

function zip(place: Place, ...operands: string[]): Emitter {
  const { program, reading } = place;
  const source = beginningByItself(program, place.source);
  const others = operands.map(reading.iterable);
  const sides = [source, ...others];
  const bound: Emitter["bound"] = (side) => `Math.min(${sides.map((one) => one.bound(side)).join(", ")})`;
  function complete(item: string, end: string, from: readonly Emitter[] = others): string {
    const parts = others.map(() => program.name());
    const pulls = from.map((other, at) => `let ${parts[at]!}; ${other.pull(parts[at]!, end)}`);
    return `${pulls.join("\n")} ${item} = [${[item, ...parts].join(", ")}];`;
  }
  return {
    open: openSides(program, sides, operands),
    cursors: sides.flatMap((side) => side.cursors),
    bound,
    hint: sides.some((side) => side.hint) ? (n) => sides.map((side) => hint(side, n)).join("\n") : undefined,
    pull: (item, end) => `${source.pull(item, end)} ${complete(item, end)}`,
    each(item, body, end) {
      const loop = (from: readonly Emitter[]): string =>
        each(source, item, `${complete(item, end, from)} ${body}`, end);
      const shortcuts = others.flatMap(({ shortcut }) => shortcut ?? []);
      if (shortcuts.length === 0) return loop(others);
      const areArrays = shortcuts.map(({ test }) => test).join(" && ");
      return `if (${areArrays}) { ${loop(shortcuts.map(({ array }) => array))} } else { ${loop(others)} }`;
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
}

/** @param f Empty if each item is itself a part, as in `flatten`. */
function flatMap({ program, reading, source, name }: Place, f = ""): Emitter {
  const part = reading.parts(name);
  const unreached = !f && source.iterable && program.variable();
  const count = unreached ? `if (${unreached}) ${membersOf<Unreached>(unreached)("front")}++;` : "";

  function nextPart(end: string): string {
    const item = program.name();
    return `let ${item}; ${source.pull(item, end)} ${count} ${item} = ${f}(${item}); ${part.start(item)}`;
  }

  return {
    ...over(source),
    open: unreached ? `${source.open} ${unreached} = ${program.call("unreachedIn", source.iterable)};` : source.open,
    cursors: [...part.cursors, ...(unreached ? [unreached] : []), ...source.cursors],
    bound: (side) =>
      side === UPPER ? `(${source.bound(side)} > 0 ? Infinity : ${part.bound(side)})` : part.bound(side),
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
