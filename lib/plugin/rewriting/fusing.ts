// Decides which steps of a pipeline become loops.
import type { Node } from "oxc-parser";
import { isOwn, kindOfShape, obstacleAmong, obstacleTo, operationsIn, OWN, type Shape } from "../generating/shapes.js";
import type { Ending, Site } from "../generating/site.js";
import { endingOfStep } from "./endings.js";
import { asNode, kindOfVariable, type Scopes } from "./scopes.js";
import { unwrap } from "./syntax.js";
import type { Application, Written } from "./written.js";

/** Consecutive steps of a pipeline that become one loop. */
export interface Run {
  readonly site: Site;
  /** The pipeline's source, if these are its first steps. */
  readonly source: Written | undefined;
  readonly steps: readonly Written[];
}

export interface Fusion {
  readonly runs: readonly Run[];
  /** Why the library runs some of the steps, if it does. */
  readonly reason: string | undefined;
}

/**
 * Splits a pipeline into runs. A run starts after the source, a consumer or a user's step, and extends to the next
 * consumer. It is fused whole or not at all, since a loop that read from the library's stages would be slower than the
 * library.
 *
 * @param obstacleToLoop Returns why a site cannot be fused even though each of its parts can.
 */
export function fuse(
  { source, steps }: Application,
  ending: Ending | undefined,
  scopes: Scopes,
  obstacleToLoop: (site: Site) => string | undefined,
): Fusion {
  if (!source) return { runs: [], reason: "its arguments do not show one source" };
  const [runs, reasons]: [Run[], string[]] = [[], []];
  let start = 0;
  for (const [index, { shape }] of steps.entries()) {
    const [next, isConsumer] = [steps[index + 1], kindOfShape(shape) === "consumer"];
    if (isOwn(shape)) start = index + 1;
    if (isOwn(shape) || !(isConsumer || !next || isOwn(next.shape))) continue;

    const held = steps.slice(start, index + 1);
    const site: Site = {
      source: start === 0 ? source.shape : OWN,
      steps: held.map((step) => step.shape),
      ending: isConsumer ? undefined : next ? endingOfStep(next.node, scopes) : ending,
    };
    const reason = obstacleToSite(site, !next) ?? slowerAfter(steps[start - 1], site, scopes) ?? obstacleToLoop(site);
    if (reason) reasons.push(reason);
    else runs.push({ site, source: start === 0 ? source : undefined, steps: held });
    start = index + 1;
  }
  if (isOwn(steps[0]!.shape) && !isOwn(source.shape))
    reasons.unshift("a step of your own reads a source of the library's");
  const reason = [...new Set(reasons)].join(", and ") + (runs.length > 0 ? "; part of it is fused" : "");
  return { runs, reason: reasons.length > 0 ? reason : undefined };
}

function obstacleToSite({ source, steps, ending }: Site, isLast: boolean): string | undefined {
  const endsInConsumer = kindOfShape(steps.at(-1)!) === "consumer";
  const obstacle = obstacleTo(source, "source") ?? obstacleAmong(steps, endsInConsumer ? "consumer" : "stage");
  if (obstacle !== undefined || endsInConsumer || ending) return obstacle;
  return isLast ? "it ends in no consumer, so it stays lazy" : `a step of your own reads ${nameOf(steps.at(-1)!)}`;
}

/**
 * A user's step may return a library pipeline, which the library reads faster than a loop can. A loop needs at least
 * two stages to make up for that.
 */
function slowerAfter(before: Written | undefined, { steps }: Site, scopes: Scopes): string | undefined {
  if (!before || !isOwn(before.shape) || isPlain(before.node, scopes)) return undefined;
  const stages = steps.flatMap(operationsIn).filter((step) => kindOfShape(step) === "stage");
  return stages.length < 2
    ? `the library is faster for ${nameOf(steps.at(-1)!)}, since the step before may use it`
    : undefined;
}

/** Whether a step is a global, a generator, or a function in this module that uses no import. */
function isPlain(step: Node, scopes: Scopes): boolean {
  if (scopes.globalAt(step) !== undefined) return true;
  const variable = scopes.variableAt(step);
  // A parameter's definition node is its function, so it would be mistaken for a function declaration.
  const declared = variable && kindOfVariable(variable) !== "Parameter" ? asNode(variable.defs[0]?.node ?? step) : step;
  const value = declared.type === "VariableDeclarator" && declared.init ? unwrap(declared.init) : declared;
  return "generator" in value && (value.generator || !scopes.usesImport(value));
}

function nameOf(step: Shape): string {
  return operationsIn(step).at(-1)!.name;
}
