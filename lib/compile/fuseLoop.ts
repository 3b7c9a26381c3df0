import { abortAll, closeAll } from "../core/closing.js";
import type { Step } from "../composing/flow.js";
import { open, readsByIndex } from "../core/pipeline.js";
import type { Plan } from "../core/plan.js";
import { Progression } from "../sources/progression.js";
import { consumers, type FuseConsumer } from "./consumers.js";
import type { Emitter } from "./emitter.js";
import { fuseStages } from "./plans.js";
import { Program } from "./program.js";
import { fromArray, fromOpened, fromProgression } from "./sources.js";

/**
 * Fuses stages and the consumer after them into one function, with a loop for each kind of source.
 *
 * @param plain The same steps unfused. They report a bad source, and run if an assumption no longer holds.
 */
export function fuseLoop(plans: readonly Plan[], plain: Step): Step {
  const program = new Program();
  const overArray = loopOver(program, fromArray(program, "input"), plans);
  const overRange = loopOver(program, fromProgression(program, "input"), plans);
  const overCursor = loopOver(program, fromOpened(program, "input"), plans);
  // Each loop is a function of its own, which an engine compiles only if it is ever called.
  return program.evaluate(`(() => {
    const overArray = ${overArray}, overRange = ${overRange}, overCursor = ${overCursor};
    return (source) => {
      const method = source?.[Symbol.iterator];
      if (typeof method !== "function" || !(${program.assumed()})) return ${program.bind(plain)}(source);
      if (${program.bind(readsByIndex)}(method)) return overArray(source);
      const cursor = ${program.bind(open)}(source);
      return cursor instanceof ${program.bind(Progression)} ? overRange(cursor) : overCursor(cursor);
    };
  })()`) as Step;
}

function loopOver(program: Program, source: Emitter, plans: readonly Plan[]): string {
  const fused = fuseStages(program, source, plans.slice(0, -1));
  const { name, callback, init } = plans.at(-1) as Plan;
  const body = (consumers[name] as FuseConsumer)(program, fused, callback, ...(init ? [init.value] : []));
  const cursors = `[${fused.cursors.join(", ")}]`;
  return `function (input) {
    ${program.takeDeclarations()}
    let result;
    try {
      ${fused.open}
      run: { ${body} }
    } catch (error) {
      ${program.bind(abortAll)}(${cursors}, error);
    }
    ${fused.cursors.length > 0 ? `${program.bind(closeAll)}(${cursors});` : ""}
    return result;
  }`;
}
