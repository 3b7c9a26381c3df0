import { advance, beginningByItself, each, handedOn, over, resized, type Emitter } from "../emitter.js";
import { finish } from "../loop.js";
import type { Parameter, Place, StageRecord } from "../operation.js";
import { checkedBy } from "../parameters.js";
import { checkRoom } from "../sizeChecks.js";
import { visiting } from "../visiting.js";

/** Chunks up to this size are preallocated, which is far cheaper than growing. A larger one might stay mostly empty. */
const MAX_RESERVED = 1024;

const SIZE: Parameter = { check: /* @__PURE__ */ checkedBy("checkPositive", "size") };

/** The stages that yield arrays of neighbouring items. */
export const groupingStages: Record<string, StageRecord> = {
  chunks: { parameters: [SIZE], fuse: (place, size) => chunking(place, size, "1") },
  chunksExact: { parameters: [SIZE], fuse: (place, size) => chunking(place, size, size) },
  windows: { parameters: [SIZE], doubles: true, fuse: windows },

  pairwise: {
    doubles: true,
    fuse({ program, source }) {
      const [previous, missing] = [program.variable(), program.variable("1")];
      const pairs = visiting(
        program,
        source,
        (item, drop) => `
          if (${missing}) { ${missing} = 0; ${previous} = ${item}; ${drop} }
          ${item} = [${previous}, ${previous} = ${item}];`,
        resized(source, (size) => program.call("sizeWithout", size, missing)),
      );
      function advancePairs(n: string, passed: string): string {
        const [block, rest, moved] = [program.name(), program.name(), program.name()];
        // The last item of the skipped pairs starts the next pair, so it is pulled instead of skipped.
        return `${block}: {
          const ${rest} = ${n} - 1 + ${missing};
          let ${moved} = 0;
          if (${rest} > 0) { ${advance(program, source, rest, moved)} }
          ${passed} = ${program.call("sizeWithout", moved, missing)};
          if (${moved} < ${rest}) break ${block};
          ${source.pull(previous, `break ${block};`)}
          ${missing} = 0;
          ${passed} = ${n};
        }`;
      }
      return { ...pairs, advance: source.advance && advancePairs, hint: handedOn(source, (n) => `${n} + 1`) };
    },
  },
};

/** @param shortest An expression for the fewest items that still make a chunk. */
function chunking(place: Place, size: string, shortest: string): Emitter {
  const { program, name } = place;
  const source = beginningByItself(program, place.source);
  const done = program.variable();
  // A short last chunk is yielded after the source has ended, so this stage records the end and closes the source.
  const atEnd = `${done} = true; ${finish(place)}`;
  return {
    ...over(source),
    pull(item, end) {
      const [chunk, length, loop, part] = [program.name(), program.name(), program.name(), program.name()];
      return `
        if (${done}) { ${end} }
        ${checkRoom(program, source, name, size)}
        const ${chunk} = new Array(${size} > ${MAX_RESERVED} ? 0 : ${size});
        let ${length} = 0;
        ${loop}: while (${length} < ${size}) {
          let ${part};
          ${source.pull(part, `break ${loop};`)}
          ${chunk}[${length}++] = ${part};
        }
        if (${length} < ${size}) { ${atEnd} if (${length} < ${shortest}) { ${end} } ${chunk}.length = ${length}; }
        ${item} = ${chunk};`;
    },
    advance(n, passed) {
      const [span, moved] = [program.name(), program.name()];
      return `
        for (${passed} = 0; ${passed} < ${n} && !${done}; ) {
          const ${span} = Math.min(${n} - ${passed}, ${program.call("stridesAtOnce", size)}) * ${size};
          let ${moved};
          ${advance(program, source, span, moved)}
          ${passed} += ${program.call("chunksIn", moved, size, shortest)};
          if (${moved} < ${span}) { ${atEnd} }
        }`;
    },
    hint: handedOn(source, (n) => `(${n}) * ${size}`),
    bound: resized(source, (bound) => `(${done} ? 0 : ${program.call("chunksIn", bound, size, shortest)})`),
  };
}

function windows(place: Place, size: string): Emitter {
  const { program, name } = place;
  const source = beginningByItself(program, place.source);
  // `held`, from the index `first` on, has the items that the next window shares with the last one.
  const [overlap, held, first] = [program.variable(`${size} - 1`), program.variable("[]"), program.variable("0")];
  const missing = `${overlap} - ${held}.length + ${first}`;
  const full = visiting(program, source, (item, drop) => {
    const [window, at] = [program.name(), program.name()];
    return `
      if (${missing} > 0) { ${held}.push(${item}); ${drop} }
      const ${window} = new Array(${size});
      ${window}[${overlap}] = ${item};
      for (let ${at} = ${overlap} - 1; ${at} >= 0; ${at}--) {
        ${window}[${at}] = ${held}[${first} + ${at}];
        ${held}[${first} + ${at}] = ${window}[${at} + 1];
      }
      ${item} = ${window};`;
  });
  return {
    ...over(source),
    pull: (item, end) => `${checkRoom(program, source, name, size)} ${full.pull(item, end)}`,
    each: (item, body, end) => `${checkRoom(program, source, name, size)} ${each(full, item, body, end)}`,
    advance(n, passed) {
      const [dropped, rest, moved] = [program.name(), program.name(), program.name()];
      const [loop, item] = [program.name(), program.name()];
      // Dropped items are spliced out only once there are `overlap` of them, so a short advance takes amortised O(1).
      return `
        const ${dropped} = Math.min(${n}, ${held}.length - ${first}), ${rest} = ${n} - ${dropped};
        if ((${first} += ${dropped}) >= ${overlap}) { ${held}.splice(0, ${first}); ${first} = 0; }
        let ${moved} = 0;
        if (${rest} > 0) { ${advance(program, source, rest, moved)} }
        if (${moved} === ${rest}) {
          ${checkRoom(program, source, name, overlap)}
          ${loop}: while (${missing} > 0) {
            let ${item};
            ${source.pull(item, `break ${loop};`)}
            ${held}.push(${item});
          }
        }
        ${passed} = ${program.call("sizeWithout", `${dropped} + ${moved}`, missing)};`;
    },
    hint: handedOn(source, (n) => `${n} + ${overlap}`),
    bound: resized(source, (bound) => program.call("sizeWithout", bound, missing)),
  };
}
