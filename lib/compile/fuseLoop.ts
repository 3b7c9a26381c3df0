import { abortAll, closeAll } from "../core/closing.js";
import { ForeignCursor } from "../core/cursors/foreignCursor.js";
import { open, readsByIndex } from "../core/pipeline.js";
import type { Plan } from "../core/plan.js";
import { Progression } from "../sources/progression.js";
import { consumers, type FuseConsumer } from "./consumers.js";
import type { Emitter } from "./emitter.js";
import { fuseStages } from "./plans.js";
import { Program } from "./program.js";
import { fromAnyCursor, fromArray, fromForeignCursor, fromProgression } from "./sources.js";

/** Runs any stages and consumer of the shape that it was generated for, over a source that is known to be iterable. */
export type Loop = (source: Iterable<unknown>, plans: readonly Plan[]) => unknown;

/** Fuses stages and the consumer after them into one function, if generating code is allowed. */
export function fuseLoop(plans: readonly Plan[]): Loop | undefined {
  const program = new Program();
  // A function for each kind of source, which an engine compiles only if it is ever called.
  return program.evaluate(`
    function overArray${loopOver(program, fromArray(program, "input"), plans)}
    function overRange${loopOver(program, fromProgression(program, "input"), plans)}
    function overIterator${loopOver(program, fromForeignCursor(program, "input"), plans)}
    function overCursor${loopOver(program, fromAnyCursor(program, "input"), plans)}
    return function stridewiseLoop(source, plans) {
      if (${program.bind(readsByIndex)}(source[Symbol.iterator], source)) return overArray(source, plans);
      const cursor = ${program.bind(open)}(source);
      if (cursor instanceof ${program.bind(Progression)}) return overRange(cursor, plans);
      return cursor instanceof ${program.bind(ForeignCursor)} ? overIterator(cursor, plans) : overCursor(cursor, plans);
    };`) as Loop | undefined;
}

function loopOver(program: Program, source: Emitter, plans: readonly Plan[]): string {
  const last = plans.length - 1;
  const fused = fuseStages(program, source, plans.slice(0, last));
  const consume = consumers[(plans[last] as Plan).name] as FuseConsumer;
  const body = consume(program, fused, program.operands(plans, last));
  const afterEnd = program.afterEnd();
  const cursors = `[${fused.cursors.join(", ")}]`;
  return `(input, plans) {
    ${program.takeDeclarations()}
    let result;
    try {
      ${fused.open}
      run: { ${body} }
      ${afterEnd}
    } catch (error) {
      ${program.bind(abortAll)}(${cursors}, error);
    }
    ${fused.cursors.length > 0 ? `${program.bind(closeAll)}(${cursors});` : ""}
    return result;
  }`;
}
