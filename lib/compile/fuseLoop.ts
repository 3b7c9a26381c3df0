import type { Planned } from "../core/plan.js";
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

/** Runs stages and a consumer that have the shape for which it was generated. The source must be iterable. */
export type Loop = (source: Iterable<unknown>, steps: readonly Planned[]) => unknown;

/** Fuses stages and the consumer after them into one function, if generating code is allowed. */
export function fuseLoop(steps: readonly Planned[]): Loop | undefined {
  return evaluate(generateLoop(steps.map(shapeOf)), cursorHelpers()) as Loop | undefined;
}

function generateLoop(shapes: readonly StepShape[]): Code {
  const program = new Program<CursorHelper>();
  const reading = cursorReading(program);
  const last = shapes.length - 1;
  function bodyOver(source: Emitter): string {
    const fused = fuseStages(
      program,
      reading,
      { ...source, iterable: "source" },
      usesOf(program, stages, shapes.slice(0, last)),
    );
    const [consumer] = usesOf(program, consumers, shapes.slice(last), last);
    return loopOver(program, reading, fused, consumer!);
  }
  const functionOver = (source: Emitter): string => `(input, steps, source) { ${bodyOver(source)} }`;
  // Each kind of source has its own function, which V8 compiles only if it is called. The array loop is in the entry
  // function itself: V8 would inline a short separate loop there, and then be slow to inline that loop's callback.
  const text = `
    function overRange${functionOver(fromProgression(program, "input"))}
    function overIterator${functionOver(fromForeignCursor(program, "input"))}
    function overCursor${functionOver(fromAnyCursor(program, "input"))}
    function overOther(source, steps) {
      let cursor;
      try { cursor = ${program.call("open", "source")}; }
      catch (error) { ${program.call("abortUnreached", "steps.flatMap(({ plan, argument }) => plan.combines ? argument : [])", "error")}; }
      if (cursor instanceof ${program.use("Progression")}) return overRange(cursor, steps);
      return cursor instanceof ${program.use("ForeignCursor")} ? overIterator(cursor, steps, source) : overCursor(cursor, steps, source);
    }
    return function stridewiseLoop(source, steps) {
      if (!${program.call("readsByIndex", "source[Symbol.iterator]", "source")}) return overOther(source, steps);
      ${bodyOver(fromArray(program, "source"))}
    };`;
  return { text, helpers: program.helpers };
}
