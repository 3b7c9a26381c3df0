// The stages that join parts, or split their source into parts.
import { advance, beginningByItself, hint, over, type Emitter } from "../../compile/emitter.js";
import { finish } from "../../compile/loop.js";
import { KEY, OTHERS } from "../../compile/parameters.js";
import { membersOf } from "../../compile/program.js";
import type { Unreached } from "../../core/reading/unreached.js";
import { EFFECTS } from "../../core/traits.js";
import type { Input, SitePlace, SiteRecord } from "./ends.js";
import { fromParts } from "./protocolReading.js";
import { combining, stageEnds, yes } from "./stageEnds.js";

export const partStages: Record<string, SiteRecord<Input>> = {
  chain: {
    parameters: [OTHERS],
    doubles: true,
    fuse: (place, ...others) => combining(place, chain(place, others)),
  },

  chunkBy: {
    parameters: [KEY],
    fuse(place, key) {
      const emitter = chunkBy(place, key);
      return { source: emitter, ends: stageEnds({ ...place, emitter }, { [EFFECTS]: yes }) };
    },
  },
};

function chain(place: SitePlace, others: readonly string[]): Emitter {
  const { program } = place;
  const head = beginningByItself(program, place.source);
  const part = fromParts(program, (iterable) => iterable);
  const [parts, front, isPastHead] = [
    program.variable(`[${others.join(", ")}]`),
    program.variable("0"),
    program.variable(),
  ];
  const [{ iterable }, hasAdvanced] = [place.source, program.variable()];
  // Arrays need no closing.
  const unreached = program.variable(
    `${program.call("areArrays", parts)} ? undefined : new ${program.call("Unreached", parts)}`,
  );
  // How many more items the reader expects to want.
  const wanted = program.variable("Infinity");
  const leaveHead = `${isPastHead} = true; ${finish(place)}`;

  function nextPart(end: string, passed = "0"): string {
    const next = program.name();
    return `
      if (${front} === ${parts}.length) { ${end} }
      const ${next} = ${parts}[${front}++];
      if (${unreached}) ${membersOf<Unreached>(unreached)("front")}++;
      ${part.start(next)}
      if (${wanted} > ${passed}) { ${hint(part, `${wanted} - ${passed}`)} }`;
  }

  return {
    open: head.open,
    cursors: [...head.cursors, ...part.cursors, unreached],
    hint: (n) => `${wanted} = ${n}; ${hint(head, n)}`,
    pull(item, end) {
      const [found, inHead, inPart] = [program.name(), program.name(), program.name()];
      return `
        ${found}: {
          if (!${isPastHead}) { ${inHead}: { ${head.pull(item, `break ${inHead};`)} break ${found}; } ${leaveHead} }
          for (;;) { ${inPart}: { ${part.pull(item, `break ${inPart};`)} break ${found}; } ${nextPart(end)} }
        }
        ${wanted}--;`;
    },
    advance(n, passed) {
      const [loop, rest, moved] = [program.name(), program.name(), program.name()];
      return `
        ${passed} = 0;
        ${hasAdvanced} = true;
        if (!${isPastHead}) { ${advance(program, head, n, passed)} if (${passed} < ${n}) { ${leaveHead} } }
        ${loop}: while (${passed} < ${n}) {
          const ${rest} = ${n} - ${passed};
          let ${moved};
          ${advance(program, part, rest, moved)}
          if ((${passed} += ${moved}) < ${n}) { ${nextPart(`break ${loop};`, passed)} }
        }
        ${wanted} -= ${passed};`;
    },
    bound(side) {
      const open = `${isPastHead} ? ${part.bound(side)} : ${head.bound(side)}`;
      return program.call("saturate", `(${open}) + ${program.call("boundOfParts", parts, front, side)}`, side);
    },
    copy: iterable
      ? (n) =>
          n
            ? "undefined"
            : `(!${hasAdvanced} && ${program.call("copyOfParts", `[${[iterable, ...others].join(", ")}]`)})`
      : undefined,
  };
}

function chunkBy(place: SitePlace, key: string): Emitter {
  const { program } = place;
  const source = beginningByItself(program, place.source);
  // The current run, which has not been yielded yet.
  const [runKey, run, done] = [program.variable(), program.variable(), program.variable()];
  return {
    ...over(source),
    pull(item, end) {
      const [found, loop, next, nextKey] = [program.name(), program.name(), program.name(), program.name()];
      return `${found}: {
        ${loop}: while (!${done}) {
          let ${next};
          ${source.pull(next, `break ${loop};`)}
          const ${nextKey} = ${key}(${next});
          if (${run} && (${nextKey} === ${runKey} || (${nextKey} !== ${nextKey} && ${runKey} !== ${runKey}))) ${run}.push(${next});
          else {
            ${item} = ${run} && [${runKey}, ${run}];
            ${runKey} = ${nextKey};
            ${run} = [${next}];
            if (${item}) break ${found};
          }
        }
        if (!${run}) { ${end} }
        ${done} = true;
        ${finish(place)}
        ${item} = [${runKey}, ${run}];
        ${run} = undefined;
      }`;
    },
    bound: (side) => program.call("runsIn", `${done} ? 0 : ${source.bound(side)}`, `!!${run}`, side),
  };
}
