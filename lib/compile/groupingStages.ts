import { chunksIn } from "../common/arithmetic/layout.js";
import { sizeWithout, stridesAtOnce } from "../common/arithmetic/sizes.js";
import { closeAll } from "../core/closing.js";
import { LOWER_WITHOUT_SCAN } from "../core/cursor.js";
import { checkSize, MAX_ARRAY_LENGTH } from "../core/exhaust.js";
import { advance, each, visiting, type Emitter, type FuseStage } from "./emitter.js";
import type { Program } from "./program.js";

/** A chunk is made at its full length, which is far cheaper than growing it, unless it might stay mostly empty. */
const MAX_RESERVED = 1024;

/** The stages that give arrays of neighbouring items. */
export const groupingStages: Record<string, FuseStage> = {
  chunks: (program, source, { name, count }) => chunking(program, source, name, count, "1"),

  chunksExact: (program, source, { name, count }) => chunking(program, source, name, count, count),

  windows(program, source, { name, count }) {
    const overlap = program.variable(`${count} - 1`);
    return sliding(program, source, name, overlap, (held, item) => {
      const [window, at] = [program.name(), program.name()];
      return `
        const ${window} = new Array(${count});
        ${window}[${overlap}] = ${item};
        for (let ${at} = ${overlap} - 1; ${at} >= 0; ${at}--) {
          ${window}[${at}] = ${held}[${at}];
          ${held}[${at}] = ${window}[${at} + 1];
        }
        ${item} = ${window};`;
    });
  },

  pairwise(program, source, { name }) {
    const [previous, started] = [program.variable(), program.variable("false")];
    const pair = (item: string, first: string): string => `${item} = [${first}, ${first} = ${item}];`;
    const visit = (item: string, body: string): string =>
      `if (${started}) { ${pair(item, previous)} ${body} } else { ${started} = true; ${previous} = ${item}; }`;
    return {
      ...sliding(program, source, name, "1", (held, item) => pair(item, `${held}[0]`)),
      each: (item, body, end) => each(source, item, visit(item, body), end),
    };
  },
};

function checkRoom(program: Program, source: Emitter, name: string, length: string): string {
  const check = `${program.bind(checkSize)}(${name}, ${source.bound(LOWER_WITHOUT_SCAN)}, ${MAX_ARRAY_LENGTH});`;
  return `if (${length} > ${MAX_ARRAY_LENGTH}) ${check}`;
}

function chunking(program: Program, source: Emitter, name: string, size: string, shortest: string): Emitter {
  const [done, sizeOf] = [program.variable("false"), program.bind(chunksIn)];
  // A last, short chunk is the one thing that outlives the end of a source, so here that end is kept and acted on.
  const finish = `${done} = true; ${program.afterEnd()} ${program.bind(closeAll)}([${source.cursors.join(", ")}]);`;
  return {
    open: source.open,
    cursors: source.cursors,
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
        if (${length} < ${size}) { ${finish} if (${length} < ${shortest}) { ${end} } ${chunk}.length = ${length}; }
        ${item} = ${chunk};`;
    },
    advance(n, passed) {
      const [span, moved] = [program.name(), program.name()];
      return `
        for (${passed} = 0; ${passed} < ${n} && !${done}; ) {
          const ${span} = Math.min(${n} - ${passed}, ${program.bind(stridesAtOnce)}(${size})) * ${size};
          let ${moved};
          ${advance(program, source, span, moved)}
          ${passed} += ${sizeOf}(${moved}, ${size}, ${shortest});
          if (${moved} < ${span}) { ${finish} }
        }`;
    },
    bound: (side) => `(${done} ? 0 : ${sizeOf}(${source.bound(side)}, ${size}, ${shortest}))`,
  };
}

/** @param slide Statements that turn `item` into the window that ends in it, and move the items in `held` on by one. */
function sliding(
  program: Program,
  source: Emitter,
  name: string,
  overlap: string,
  slide: (held: string, item: string) => string,
): Emitter {
  const [held, without] = [program.variable("[]"), program.bind(sizeWithout)];
  const check = checkRoom(program, source, name, `${overlap} + 1`);
  const windows = visiting(
    program,
    source,
    (item, keep) => `if (${held}.length < ${overlap}) ${held}.push(${item}); else { ${slide(held, item)} ${keep} }`,
  );
  return {
    ...windows,
    pull: (item, end) => `${check} ${windows.pull(item, end)}`,
    each: (item, body, end) => `${check} ${each(windows, item, body, end)}`,
    advance(n, passed) {
      const [dropped, rest, moved] = [program.name(), program.name(), program.name()];
      const [loop, item] = [program.name(), program.name()];
      return `
        const ${dropped} = ${held}.splice(0, ${n}).length, ${rest} = ${n} - ${dropped};
        let ${moved} = 0;
        if (${rest} > 0) { ${advance(program, source, rest, moved)} }
        if (${moved} === ${rest}) {
          ${checkRoom(program, source, name, overlap)}
          ${loop}: while (${held}.length < ${overlap}) {
            let ${item};
            ${source.pull(item, `break ${loop};`)}
            ${held}.push(${item});
          }
        }
        ${passed} = ${without}(${dropped} + ${moved}, ${overlap} - ${held}.length);`;
    },
    bound: (side) => `${without}(${source.bound(side)}, ${overlap} - ${held}.length)`,
  };
}
