import type { Cursor } from "../core/cursor.js";
import type { Planned } from "../core/plan.js";
import {
  cursorHelpers,
  cursorReading,
  fromAnyCursor,
  fromArrayCursor,
  fromForeignCursor,
  type CursorHelper,
} from "./cursorReading.js";
import { each, type Emitter } from "./emitter.js";
import { evaluate, type Code } from "./evaluate.js";
import { fuseStages } from "./loop.js";
import { stages } from "./operations/records.js";
import { shapeOf, usesOf, type StepShape } from "./plans.js";
import { Program } from "./program.js";

/**
 * Makes the `pull` of stages without state that stand on `input`. Their plain cursors can stand on it at the same time
 * and do all else, and the one can take over from the other at any item.
 */
export type MakePull = (input: Cursor<unknown>, steps: readonly Planned[]) => Cursor<unknown>["pull"];

/** Fuses stages without state, for where no consumer that can be fused follows them, if generating code is allowed. */
export function fusePull(steps: readonly Planned[]): MakePull | undefined {
  return evaluate(generatePull(steps.map(shapeOf)), cursorHelpers()) as MakePull | undefined;
}

function generatePull(shapes: readonly StepShape[]): Code {
  const program = new Program<CursorHelper>();
  function functionOver(source: Emitter): string {
    const fused = fuseStages(program, cursorReading(program), source, usesOf(program, stages, shapes));
    const body = each(fused, "item", "return item;", `return ${program.use("END")};`);
    return `(input, steps) {
      ${program.takeDeclarations()}
      return function stridewisePull(back) { ${body} };
    }`;
  }
  const text = `
    function overArray${functionOver(fromArrayCursor(program, "input", "back"))}
    function overIterator${functionOver(fromForeignCursor(program, "input", "back"))}
    function overCursor${functionOver(fromAnyCursor(program, "input", "back"))}
    return (input, steps) => {
      if (input instanceof ${program.use("ArrayCursor")}) return overArray(input, steps);
      return input instanceof ${program.use("ForeignCursor")} ? overIterator(input, steps) : overCursor(input, steps);
    };`;
  return { text, helpers: program.helpers };
}
