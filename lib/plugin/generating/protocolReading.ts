import { begin, type Emitter } from "../../compile/emitter.js";
import { membersOf, type Program } from "../../compile/program.js";
import { forIndices, type PartEmitter, type Reading } from "../../compile/reading.js";
import { LOWER, LOWER_WITHOUT_CALLBACK, LOWER_WITHOUT_SCAN, type Side } from "../../core/bounds.js";
import { SKIPS } from "../../core/traits.js";
import type { ProtocolReader } from "../runtime/index.js";
import { RELIED, type Ends, type Input, type SiteHelper } from "./ends.js";

export type SiteProgram = Program<SiteHelper>;

/** The variables of one pass over an iterable. */
interface Pass {
  /** The source, if it is read by index. Otherwise it is a scratch array that the loop owns. */
  readonly items: string;
  /** A `ProtocolReader`, or `undefined` if the source is read by index. */
  readonly reader: string;
  /** How many items have been consumed. */
  readonly index: string;
}

function passOver(program: SiteProgram, iterable: string): Pass {
  return { items: program.variable(iterable), reader: program.variable(), index: program.variable("0") };
}

/** Reads arrays and typed arrays by index, and other sources through the public protocol, in one copy of the loop. */
export function protocolReading(program: SiteProgram): Reading {
  const list = (readers: readonly string[]): string => `[${readers.join(", ")}]`;
  return {
    iterable: (source) => fromIterable(program, source).source,

    parts: (name) => fromParts(program, (part) => program.call("checkPart", name, part)),

    // A variable holds no reader where its source is read by index.
    close: (readers) =>
      readers.length === 1
        ? `${readers[0]!}?.close();`
        : `if (${readers.join(" || ")}) ${program.call("closeAll", list(readers))};`,

    abort: (readers, error) =>
      `${readers.length === 1 ? program.call("abort", readers[0]!, error) : program.call("abortAll", list(readers), error)};`,
  };
}

/** Opens and reads the iterable in the variable `iterable`. */
export function fromIterable(program: SiteProgram, iterable: string): Input {
  const pass = passOver(program, iterable);
  const { reader } = pass;
  const ends: Ends = {
    has: (trait) =>
      `(${trait <= SKIPS ? `!${reader} ||` : `${reader} &&`} ${program.call("readerHas", reader, trait)})`,
    reversed: () => backwards(program, pass),
    withBack(name) {
      const [back, buffer] = [backwards(program, pass), program.name()];
      const fill = `
        const ${buffer} = ${reader} && ${program.call("bufferUnlessBack", name, reader)};
        if (${buffer}) { ${pass.items} = ${buffer}; ${reader} = undefined; }`;
      const count = (): string =>
        `${reader} ? ${program.call("countLeft", name, reader, pass.index)} : ${back.bound(LOWER)}`;
      return { ...back, begin: (end) => `{ ${fill} } ${begin(back, end)}`, count };
    },
    seek: (name, count, mayProbe) =>
      `if (${reader}) ${program.call("seekTail", reader, name, count, String(mayProbe))};`,
  };
  return { source: { ...forwards(program, pass), open: opening(program, pass) }, ends };
}

/** @param checked Returns an expression that checks a part that is not an array, and evaluates to its iterable. */
export function fromParts(program: SiteProgram, checked: (part: string) => string): PartEmitter {
  const pass = passOver(program, "[]");
  const { items, reader, index } = pass;
  return {
    ...forwards(program, pass),
    start: (part) =>
      `${index} = 0; ${reader} = undefined; ${items} = ${part}; ${opening(program, pass, checked(items))}`,
  };
}

/**
 * The array test is inlined in the loop, where it sees one kind of source and so costs almost nothing.
 *
 * @param iterable An expression that checks `items`, if that is still to be done.
 */
function opening(program: SiteProgram, { items, reader }: Pass, iterable = items): string {
  const isArray = `${items}${iterable === items ? "" : "?."}[Symbol.iterator] === Array.prototype.values`;
  return `if (!(${isArray}) && (${reader} = ${program.call("openReader", iterable)})) ${items} = [];`;
}

function forwards(program: SiteProgram, pass: Pass): Emitter {
  const { items, reader, index } = pass;
  const left = `Math.max(0, ${items}.length - ${index})`;
  const passed = (n: string): string => `${reader} ? ${program.call("advanceReader", reader, n)} :`;
  return {
    open: "",
    cursors: [reader],
    pull: (item, end) => `
      if (${index} < ${items}.length) ${item} = ${items}[${index}];
      else { ${step(program, pass, item, end)} }
      ${index}++;`,
    // Each item from a reader is put into `items`, so that the inner loop only ever reads an array. JavaScript engines
    // run that three times as fast as a loop that may call a reader.
    each: (item, body, end) => `
      for (;;) {
        ${forIndices(`${items}.length`, item, (at) => `${items}[${at}]`, body)}
        ${step(program, pass, `${items}[0]`, end)}
      }`,
    eachStride: (stride, item, body, end) => `
      for (;;) {
        ${forIndices(`${items}.length`, item, (at) => `${items}[${at}]`, body, stride)}
        if (${reader} && ${items}.length && ${stride} > 1) ${program.call("advanceReader", reader, `${stride} - 1`)};
        ${step(program, pass, `${items}[0]`, end)}
      }`,
    advance: (n, count) => `
      ${index} += ${count} = ${passed(n)} Math.min(${n}, ${left});
      if (${count} < ${n}) ${checkAttached(program, pass)}`,
    pass: (n) => `${index} += ${passed(n)} ${n};`,
    hint: (n) => `if (${reader}) ${program.call("hintReader", reader, n)};`,
    bound: (side) => boundOf(program, pass, side, left),
    copy(n) {
      const span = program.call("copyOf", items, index, ...(n ? [`${index} + ${n}`] : []));
      return `(${reader} ? ${n ? "undefined" : program.call("copyRest", reader)} : ${span})`;
    },
  };
}

function backwards(program: SiteProgram, pass: Pass): Emitter {
  const { items, reader, index } = pass;
  // The array may grow until the first step, and may shrink at any time.
  const limit = program.variable("0");
  const left = `Math.max(0, (${limit} = Math.min(${limit}, ${items}.length)) - ${index})`;
  return {
    open: "",
    cursors: [reader],
    begin: () => `${limit} = ${items}.length; ${reader} &&= ${program.call("turnedAround", reader)};`,
    pull: (item, end) => `
      if (${limit} > ${items}.length) ${limit} = ${items}.length;
      if (${index} < ${limit}) ${item} = ${items}[--${limit}];
      else { ${step(program, pass, item, end)} ${index}++; }`,
    each(item, body, end) {
      const at = program.name();
      return `
        for (;;) {
          for (let ${at} = ${items}.length - 1; ${at} >= ${index}; ${at}--) {
            if (${at} >= ${items}.length) continue;
            let ${item} = ${items}[${at}];
            ${body}
          }
          ${step(program, pass, `${items}[${index} = 0]`, end)}
        }`;
    },
    advance: (n, count) => `
      if (${reader}) ${index} += ${count} = ${program.call("advanceReader", reader, n)};
      else { ${count} = Math.min(${n}, ${left}); ${limit} -= ${count}; }
      if (${count} < ${n}) ${checkAttached(program, pass)}`,
    bound: (side) => boundOf(program, pass, side, left),
    copy(n) {
      const start = n ? `Math.max(${index}, ${limit} - ${n})` : index;
      return `(${reader} ? undefined : ${program.call("copyOf", items, start, limit)}?.reverse())`;
    },
  };
}

/** Statements that put the reader's next item into `target`. They run `end` if there is none, or no reader. */
function step(program: SiteProgram, pass: Pass, target: string, end: string): string {
  const [result, steps] = [program.name(), membersOf<ProtocolReader>(`${pass.reader}?`)("steps")];
  return `
    const ${result} = ${steps}.next();
    if (!${result} || ${result}.done) { ${checkAttached(program, pass)} ${end} }
    ${target} = ${result}.value;`;
}

function checkAttached(program: SiteProgram, { items }: Pass): string {
  return `${items}.length || ${program.call("checkAttached", items)};`;
}

/** @param left The size of an array. */
function boundOf(program: SiteProgram, { items, reader, index }: Pass, side: Side, left: string): string {
  // These two bounds may be loose. They only preallocate an array before the first step, or reject a source as too
  // long, which a collection never is.
  if (side === LOWER_WITHOUT_CALLBACK) return `${items}.length`;
  if (side === LOWER_WITHOUT_SCAN) return `(${reader} ? ${program.call("hintedBound", reader)} : ${items}.length)`;
  const known =
    side === RELIED ? program.call("reliedBound", reader, index) : program.call("knownBound", reader, index, side);
  return `(${reader} ? ${known} : ${left})`;
}
