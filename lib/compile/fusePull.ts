import { END, type Cursor } from "../core/cursor.js";
import { ArrayCursor } from "../core/cursors/arrayCursor.js";
import { ForeignCursor } from "../core/cursors/foreignCursor.js";
import type { Plan } from "../core/plan.js";
import { each, type Emitter } from "./emitter.js";
import { fuseStages } from "./plans.js";
import { Program } from "./program.js";
import { fromAnyCursor, fromArrayCursor, fromForeignCursor } from "./sources.js";

/**
 * Makes the `pull` of stages without state that stand on `input`. Their plain cursors can stand on it at the same time
 * and do all else, and the one can take over from the other at any item.
 */
export type MakePull = (input: Cursor<unknown>, plans: readonly Plan[]) => Cursor<unknown>["pull"];

/** Fuses stages without state, for where no consumer that can be fused follows them, if generating code is allowed. */
export function fusePull(plans: readonly Plan[]): MakePull | undefined {
  const program = new Program();
  return program.evaluate(`
    function overArray${pullOver(program, fromArrayCursor(program, "input", "back"), plans)}
    function overIterator${pullOver(program, fromForeignCursor(program, "input", "back"), plans)}
    function overCursor${pullOver(program, fromAnyCursor(program, "input", "back"), plans)}
    return (input, plans) => {
      if (input instanceof ${program.bind(ArrayCursor)}) return overArray(input, plans);
      return input instanceof ${program.bind(ForeignCursor)} ? overIterator(input, plans) : overCursor(input, plans);
    };`) as MakePull | undefined;
}

function pullOver(program: Program, source: Emitter, plans: readonly Plan[]): string {
  const body = each(fuseStages(program, source, plans), "item", "return item;", `return ${program.bind(END)};`);
  return `(input, plans) {
    ${program.takeDeclarations()}
    return function stridewisePull(back) { ${body} };
  }`;
}
