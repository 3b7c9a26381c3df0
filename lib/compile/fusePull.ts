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
 * Creates the `pull` for stateless stages that read `input`. Their ordinary cursors read the same `input` and handle
 * every other method. Since the stages have no state, calls can switch between the two at any item.
 */
export type MakePull = (input: Cursor<unknown>, steps: readonly Planned[]) => Cursor<unknown>["pull"];

/** Fuses stateless stages that no fusable consumer follows. Returns `undefined` if generating code is forbidden. */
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
