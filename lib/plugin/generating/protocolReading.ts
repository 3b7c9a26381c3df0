import { fromAnyCursor, fromProgression } from "../../compile/cursorReading.js";
import { either, type Emitter } from "../../compile/emitter.js";
import { membersOf, type Program } from "../../compile/program.js";
import { byIndex, fromArray, type Reading } from "../../compile/reading.js";
import { LOWER, UPPER } from "../../core/cursor.js";
import type * as runtime from "../runtime/index.js";

/** The name of something that the code of a site can import. */
export type SiteHelper = keyof typeof runtime;

type SiteProgram = Program<SiteHelper>;

/** Reads arrays and typed arrays by index, and all else by the public protocol, in one copy of the loop. */
export function protocolReading(program: SiteProgram): Reading {
  const list = (readers: readonly string[]): string => `[${readers.join(", ")}]`;
  return {
    iterable(source) {
      const reader = program.variable();
      return {
        ...either(program, reader, fromReader(program, reader, source), fromArray(program, source)),
        open: `${reader} = ${program.call("openReader", source)};`,
      };
    },

    parts(name) {
      const [source, index, reader] = [program.variable("[]"), program.variable("0"), program.variable()];
      const atEnd = `${program.call("checkAttached", source)};`;
      const array = byIndex(index, `${source}.length`, `${source}[${index}]`, atEnd);
      return {
        ...either(program, reader, fromReader(program, reader, source), array),
        start: (part) => `
          ${index} = 0;
          ${reader} = ${program.call("isPlainArray", `${source} = ${part}`)}
            ? undefined
            : ${program.call("openReader", `${source} = ${program.call("checkPart", name, part)}`)};`,
      };
    },

    close: (readers) =>
      `${readers.length === 1 ? program.call("closeReader", readers[0]!) : program.call("closeReaders", list(readers))};`,

    abort: (readers, error) =>
      `${readers.length === 1 ? program.call("abortReader", readers[0]!, error) : program.call("abortReaders", list(readers), error)};`,
  };
}

/** Reads the `ProtocolReader` in the variable `reader`, which was opened on that in `source`. */
function fromReader(program: SiteProgram, reader: string, source: string): Emitter {
  return {
    open: "",
    cursors: [reader],
    pull: (item, end) =>
      `if (!${program.call("readNext", reader)}) { ${end} } ${item} = ${membersOf<runtime.ProtocolReader>(reader)("item")};`,
    advance: (n, passed) => `${passed} = ${program.call("advanceReader", reader, n)};`,
    pass: (n) => `${program.call("advanceReader", reader, n)};`,
    hint: (n) => `${program.call("hintReader", reader, n)};`,
    // The other bounds serve only to refuse a source as too long, which no string, Set or Map is.
    bound: (side) =>
      side === LOWER
        ? program.call("lowerBound", reader, source)
        : program.call("hintedBound", reader, ...(side === UPPER ? [side] : [])),
  };
}

/** Reads the unread cursor of a range in the variable `range`: by index, unless it is endless or of bigints. */
export function fromRange(program: SiteProgram, range: string): Emitter {
  const isPlain = program.variable(`${range} instanceof ${program.use("Progression")}`);
  return {
    ...either(program, isPlain, fromProgression(program, range), fromAnyCursor(program, range)),
    cursors: [],
    hint: undefined,
  };
}
