// The stages that read further sources side by side with their own.
import { advance, beginningByItself, hint, pullAfter, type Emitter } from "../../compile/emitter.js";
import { openSides } from "../../compile/opening.js";
import { OTHERS } from "../../compile/parameters.js";
import { membersOf } from "../../compile/program.js";
import type { PickSpan, RisingIndices } from "../../common/picking/risingIndices.js";
import { LOWER, UPPER } from "../../core/bounds.js";
import type { Input, SitePlace, SiteRecord } from "./ends.js";
import { combining } from "./stageEnds.js";

export const sideStages: Record<string, SiteRecord<Input>> = {
  zipLongest: {
    parameters: [OTHERS],
    doubles: true,
    fuse: (place, ...others) => combining(place, zipLongest(place, others)),
  },

  pickAt: {
    parameters: [{ check: (program, name, indices) => `${program.call("checkSource", name, indices, '"indices"')};` }],
    doubles: true,
    fuse: (place, indices) => combining(place, pickAt(place, indices)),
  },
};

function zipLongest({ program, reading, source }: SitePlace, others: readonly string[]): Emitter {
  const opened = [beginningByItself(program, source), ...others.map(reading.iterable)];
  // A side that has ended is closed, and never read again.
  const sides = opened.map((side) => {
    const done = program.variable();
    return { side, done, leave: `${done} = true; ${side.cursors.length > 0 ? reading.close(side.cursors) : ""}` };
  });
  return {
    open: openSides(program, opened, others),
    cursors: opened.flatMap(({ cursors }) => cursors),
    hint: (n) => opened.map((side) => hint(side, n)).join("\n"),
    bound: (which) => `Math.max(${sides.map(({ side, done }) => `${done} ? 0 : ${side.bound(which)}`).join(", ")})`,
    pull(item, end) {
      const parts = sides.map(() => program.name());
      const pulls = sides.map(({ side, done, leave }, at) => {
        const [part, block] = [parts[at]!, program.name()];
        return `let ${part}; ${block}: if (!${done}) { ${side.pull(part, `{ ${part} = undefined; ${leave} break ${block}; }`)} }`;
      });
      return `${pulls.join("\n")} if (${sides.map(({ done }) => done).join(" && ")}) { ${end} } ${item} = [${parts.join(", ")}];`;
    },
    advance(n, passed) {
      const moved = program.name();
      const advances = sides.map(
        ({ side, done, leave }) => `
          if (!${done}) {
            let ${moved};
            ${advance(program, side, n, moved)}
            if (${moved} < ${n}) { ${leave} }
            ${passed} = Math.max(${passed}, ${moved});
          }`,
      );
      return `${passed} = 0; ${advances.join("")}`;
    },
  };
}

function pickAt(place: SitePlace, iterable: string): Emitter {
  const { program, reading } = place;
  const [source, indices] = [beginningByItself(program, place.source), reading.iterable(iterable)];
  const rising = program.variable(`new ${program.call("RisingIndices")}`);
  return {
    open: openSides(program, [source, indices], [iterable]),
    cursors: [...source.cursors, ...indices.cursors],
    bound(side) {
      const [size, picks] = [source.bound(side), indices.bound(side)];
      return side === UPPER ? `Math.min(${size}, ${picks})` : `(${size} === Infinity ? ${picks} : 0)`;
    },
    pull(item, end) {
      const gap = program.name();
      return `
        let ${gap};
        ${indices.pull(gap, end)}
        ${gap} = ${membersOf<RisingIndices>(rising)("gapTo")}(${gap});
        ${pullAfter(program, source, gap, item, end)}`;
    },
    advance(n, passed) {
      const [picks, index, block] = [program.name(), program.name(), program.name()];
      const [span, moved] = [program.name(), program.name()];
      const member = membersOf<PickSpan>(picks);
      return `
        for (${passed} = 0; ${passed} < ${n}; ) {
          const ${picks} = new ${program.call("PickSpan", rising, `${n} - ${passed}`, source.bound(LOWER))};
          while (${member("wantsMore")}()) {
            let ${index};
            ${block}: { ${indices.pull(index, `{ ${index} = ${program.use("END")}; break ${block}; }`)} }
            ${member("add")}(${index});
          }
          const ${span} = ${member("span")};
          let ${moved} = 0;
          if (${span}) { ${advance(program, source, span, moved)} }
          ${passed} += ${member("picksIn")}(${moved});
          if (${member("isLast")}) break;
        }`;
    },
  };
}
