import { fromAnyCursor, fromProgression } from "../../compile/cursorReading.js";
import { gather } from "../../compile/drain.js";
import { beginningByItself, type Emitter } from "../../compile/emitter.js";
import { openBefore } from "../../compile/opening.js";
import { loopOver, startOfStages } from "../../compile/loop.js";
import { membersOf, Program } from "../../compile/program.js";
import type { Reading } from "../../compile/reading.js";
import { LOWER_WITHOUT_CALLBACK } from "../../core/bounds.js";
import type { Cursor } from "../../core/cursor.js";
import { SKIPS } from "../../core/traits.js";
import { reversedIndexed } from "./buffers.js";
import { conditional } from "./conditional.js";
import { NO, Obstacle, YES, type Input, type SiteRecord } from "./ends.js";
import { bind, checkOfSource, type Bound } from "./operands.js";
import { fromIterable, protocolReading, type SiteProgram } from "./protocolReading.js";
import { consumers, signatures, sources, stages } from "./records.js";
import { operationsIn, type Shape } from "./shapes.js";

/** How the surrounding code reads a pipeline that has no consumer: all the items at once, or one by one. */
export type Ending = "array" | "iterator";

/** What one loop does. */
export interface Site {
  readonly source: Shape;
  readonly steps: readonly Shape[];
  readonly ending?: Ending | undefined;
}

/** The parameters and the body of a function. */
export interface FunctionText {
  readonly text: string;
  /** The exports of runtime/index.ts that the function uses. In `text`, each name has the prefix. */
  readonly helpers: Iterable<string>;
}

/** Calls `write` to generate a function, then collapses whitespace and removes unused variables. */
export function generate(prefix: string, write: (program: SiteProgram) => string): FunctionText {
  const program: SiteProgram = new Program(prefix);
  // Collapsing is safe, since no generated string has two spaces in a row. esbuild would keep the unused variables.
  const text = write(program).replace(/\s+/g, " ");
  const isUsed = (name: string): boolean => text.split(new RegExp(`\\b${name}\\b`)).length > 2;
  return {
    text: text.replace(/let (t\d+)( = 0)?; /g, (declaration, name: string) => (isUsed(name) ? declaration : "")),
    helpers: program.helpers,
  };
}

/**
 * Generates a function that takes the checkers' results for the source and each step, or returns why it cannot. The
 * caller must already have checked each part of the site with `obstacleTo`.
 *
 * @param prefix A prefix that no name in the file starts with.
 */
export function generateLoop(site: Site, prefix: string): FunctionText | string {
  const held = [site.source, ...site.steps]
    .flatMap(operationsIn)
    .filter(({ name }) => !sources.has(name) && !consumers.has(name));
  if (startOfStages(held.length, (index) => signatures.get(held[index]!.name)) > 0)
    return "its loop would be too large";
  try {
    return generate(prefix, (program) => loopOf(program, site));
  } catch (error) {
    if (error instanceof Obstacle) return error.message;
    throw error;
  }
}

function loopOf(program: SiteProgram, site: Site): string {
  const reading = protocolReading(program);
  const source = bind(program, site.source);
  const given = site.steps.map((step) => bind(program, step));
  const [root, ...steps] = [source, ...given].flatMap(flattened) as [Bound, ...Bound[]];
  const consumer = site.ending ? undefined : steps.pop()!;

  function bodyOver(input: Input): string {
    const { source, ends } = steps.reduce((fused, step) => applied(program, reading, step, fused), input);
    if (site.ending === "iterator") return iteratorOver(program, reading, source);
    const { fuse, readsOthers } = consumer ? consumers.get(consumer.name)! : SPREAD;
    const { name = "", operands = [] } = consumer ?? {};
    const open = readsOthers ? openBefore(program, source, operands) : source.open;
    return loopOver(
      program,
      reading,
      { ...source, open },
      {
        name,
        operands,
        record: { fuse: (place) => fuse({ ...place, ends }, ...operands) },
      },
    );
  }

  function overIterable(): string {
    const input = fromIterable(program, root.pattern);
    const check = checkOfSource(program, source, given[0]);
    return check + bodyOver({ ...input, source: { ...input.source, iterable: root.pattern } });
  }

  const body = root.counting ? overRange(program, root.counting, bodyOver) : overIterable();
  return `(${[source, ...given].map(({ pattern }) => pattern).join(", ")}) { ${body} }`;
}

function flattened(bound: Bound): Bound[] {
  return bound.name === "flow" || bound.name === "pipe" ? bound.parts.flatMap(flattened) : [bound];
}

function applied(program: SiteProgram, reading: Reading, { name, operands, parts }: Bound, input: Input): Input {
  const place = { program, reading, name: `"${name}"`, ...input };
  if (name !== "when") return stages.get(name)!.fuse(place, ...operands);
  const inner = parts.flatMap(flattened).map((step) => (fused: Input) => applied(program, reading, step, fused));
  return conditional(place, operands[0]!, inner);
}

/** Unlike `collect`, a spread never reads an iterator's size hint. */
const SPREAD: SiteRecord<string> = {
  fuse: (place) => gather(place, "result", place.source.bound(LOWER_WITHOUT_CALLBACK)),
};

/**
 * The body of a function that returns an iterator, for `for…of` and similar readers. Those never call `next` after the
 * end or an error. V8 inlines `next` into them, so the user's loop body need not be moved.
 */
function iteratorOver(program: SiteProgram, reading: Reading, fused: Emitter): string {
  const { open, cursors, pull } = beginningByItself(program, fused);
  const guarded = (statements: string): string =>
    cursors.length > 0 ? `try { ${statements} } catch (error) { ${reading.abort(cursors, "error")} }` : statements;
  const close = cursors.length > 0 ? reading.close(cursors) : "";
  const step = guarded(`run: { ${pull("item", "break run;")} done = false; }`);
  return `
    ${program.takeDeclarations()}
    ${guarded(open)}
    return new ${program.use("LoopIterator")}(
      () => { let item, done = true; ${step} if (done) { item = undefined; ${close} } return { value: item, done }; },
      () => { ${close} return { value: undefined, done: true }; },
    );`;
}

/**
 * Reads a range by index, or through its cursor if it is endless, too long to count or of bigints. Each case gets its
 * own copy of the loop, since a cursor call slows the indexed loop even if it never runs.
 */
function overRange(program: SiteProgram, counting: string, bodyOver: (input: Input) => string): string {
  const numbers = fromProgression(program, "cursor");
  const byIndex = bodyOver({
    source: numbers,
    ends: { has: (trait) => (trait <= SKIPS ? YES : NO), reversed: () => reversedIndexed(program, numbers) },
  });
  const from = (back: string): Emitter => ({ ...fromAnyCursor(program, "cursor", back), cursors: [], hint: undefined });
  const byCursor = bodyOver({
    source: from(""),
    ends: { has: (trait) => `${membersOf<Cursor<unknown>>("cursor")("has")}(${trait})`, reversed: () => from("true") },
  });
  return `const cursor = ${counting}(); if (cursor instanceof ${program.use("Progression")}) { ${byIndex} } ${byCursor}`;
}
