import type { Emitter } from "../../compile/emitter.js";
import { membersOf, type Program } from "../../compile/program.js";
import type { Reading } from "../../compile/reading.js";
import { LOWER, UPPER, type Side } from "../../core/bounds.js";
import type * as runtime from "../runtime/index.js";

/** The name of something that the code of a site can import. */
export type SiteHelper = keyof typeof runtime;

export type SiteProgram = Program<SiteHelper>;

/** Reads arrays and typed arrays by index, and all else by the public protocol, in one copy of the loop. */
export function protocolReading(program: SiteProgram): Reading {
  const list = (readers: readonly string[]): string => `[${readers.join(", ")}]`;
  return {
    iterable(source) {
      const [reader, index] = [program.variable(), program.variable("0")];
      const atEnd = program.defer(`if (!${reader}) ${program.call("checkAttached", source)};`);
      return {
        ...fromSource(program, { source, reader, index }, atEnd),
        open: `${reader} = ${program.call("openReader", source)};`,
      };
    },

    parts(name) {
      const [source, reader, index] = [program.variable("[]"), program.variable(), program.variable("0")];
      return {
        ...fromSource(program, { source, reader, index }, `if (!${reader}) ${program.call("checkAttached", source)};`),
        start: (part) => `
          ${index} = 0;
          ${reader} = ${program.call("isPlainArray", `${source} = ${part}`)}
            ? undefined
            : ${program.call("openReader", `${source} = ${program.call("checkPart", name, part)}`)};`,
      };
    },

    // A variable holds no reader where its source is read by index.
    close: (readers) =>
      readers.length === 1
        ? `${readers[0]!}?.close();`
        : `if (${readers.join(" || ")}) ${program.call("closeAll", list(readers))};`,

    abort: (readers, error) =>
      `${readers.length === 1 ? program.call("abort", readers[0]!, error) : program.call("abortAll", list(readers), error)};`,
  };
}

/** The variables of one pass over an iterable. */
interface ReaderVariables {
  readonly source: string;
  /** A `ProtocolReader`, or nothing where the source is read by index. */
  readonly reader: string;
  /** How many items are gone. */
  readonly index: string;
}

/** @param atEnd A statement to run when the end is reached. */
function fromSource(program: SiteProgram, { source, reader, index }: ReaderVariables, atEnd: string): Emitter {
  const left = `Math.max(0, ${source}.length - ${index})`;
  const advance = (n: string): string => program.call("advanceReader", reader, n);
  function bound(side: Side): string {
    if (side === LOWER) return program.call("lowerBound", reader, source, index);
    // The other bounds serve only to refuse a source as too long, which no string, Set or Map is.
    return side === UPPER ? program.call("hintedBound", reader, side) : program.call("hintedBound", reader);
  }
  return {
    open: "",
    cursors: [reader],
    pull: (item, end) => `
      if (!(${reader} ? ${program.call("readNext", reader)} : ${index} < ${source}.length)) { ${atEnd} ${end} }
      ${item} = ${reader} ? ${membersOf<runtime.ProtocolReader>(reader)("item")} : ${source}[${index}];
      ${index}++;`,
    advance: (n, passed) => `
      ${index} += ${passed} = ${reader} ? ${advance(n)} : Math.min(${n}, ${left});
      if (${passed} < ${n}) { ${atEnd} }`,
    pass: (n) => `${index} += ${reader} ? ${advance(n)} : ${n};`,
    hint: (n) => `if (${reader}) ${program.call("hintReader", reader, n)};`,
    bound: (side) => `(${reader} ? ${bound(side)} : ${left})`,
  };
}
