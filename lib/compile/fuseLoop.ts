import type { Plan } from "../core/plan.js";
import {
  cursorHelpers,
  cursorReading,
  fromAnyCursor,
  fromForeignCursor,
  fromProgression,
  type CursorHelper,
} from "./cursorReading.js";
import type { Emitter } from "./emitter.js";
import { evaluate, type Code } from "./evaluate.js";
import { fuseStages, loopOver } from "./loop.js";
import { consumers, stages } from "./operations/records.js";
import { shapeOf, usesOf, type StepShape } from "./plans.js";
import { Program } from "./program.js";
import { fromArray } from "./reading.js";

/** Runs any stages and consumer of the shape that it was generated for, over a source that is known to be iterable. */
export type Loop = (source: Iterable<unknown>, plans: readonly Plan[]) => unknown;

/** Fuses stages and the consumer after them into one function, if generating code is allowed. */
export function fuseLoop(plans: readonly Plan[]): Loop | undefined {
  return evaluate(generateLoop(plans.map(shapeOf)), cursorHelpers()) as Loop | undefined;
}

function generateLoop(shapes: readonly StepShape[]): Code {
  const program = new Program<CursorHelper>();
  const reading = cursorReading(program);
  const last = shapes.length - 1;
  function functionOver(source: Emitter): string {
    const fused = fuseStages(
      program,
      reading,
      { ...source, iterable: "source" },
      usesOf(program, stages, shapes.slice(0, last)),
    );
    const [consumer] = usesOf(program, consumers, shapes.slice(last), last);
    return `(input, plans, source) { ${loopOver(program, reading, fused, consumer!)} }`;
  }
  // A function for each kind of source, which an engine compiles only if it is ever called.
  const text = `
    function overArray${functionOver(fromArray(program, "input"))}
    function overRange${functionOver(fromProgression(program, "input"))}
    function overIterator${functionOver(fromForeignCursor(program, "input"))}
    function overCursor${functionOver(fromAnyCursor(program, "input"))}
    return function stridewiseLoop(source, plans) {
      if (${program.call("readsByIndex", "source[Symbol.iterator]", "source")}) return overArray(source, plans, source);
      let cursor;
      try { cursor = ${program.call("open", "source")}; }
      catch (error) { ${program.call("abortUnreached", "plans.flatMap(({ others }) => others ?? [])", "error")}; }
      if (cursor instanceof ${program.use("Progression")}) return overRange(cursor, plans);
      return cursor instanceof ${program.use("ForeignCursor")} ? overIterator(cursor, plans, source) : overCursor(cursor, plans);
    };`;
  return { text, helpers: program.helpers };
}
