import { obstacleTo } from "../generating/steps.js";
import type { Application, WrittenStep } from "./calls.js";
import { isConsumer, longestLoop, stepsOf, type Fusion } from "./fusing.js";

const LONGEST_QUOTE = 40;

/** Why some of a pipeline is left to the library, if it is. A user's own functions after the last loop do not count. */
export function reasonAgainst(
  nested: readonly Application[],
  fusion: Fusion | undefined,
  code: string,
): string | undefined {
  if (!nested[0]!.source) return "its arguments do not show one source";
  const steps = stepsOf(nested);
  const fused = new Set(fusion?.runs.flatMap(({ start, end }) => fusion.steps.slice(start, end)));
  const end = steps.map(isConsumer).lastIndexOf(true) + 1;
  const after = steps.slice(end);

  if (end === 0 || after.some(({ description }) => description)) {
    return obstacleAt(steps.at(-1)!, code) ?? "it ends in no consumer, so it stays lazy";
  }
  const left = steps.slice(0, end).filter((step) => !fused.has(step));
  if (left.length === 0) return undefined;
  const obstacles = left.flatMap((step) => obstacleAt(step, code) ?? []);
  const reason =
    obstacles.length > 0 ? [...new Set(obstacles)].join(", and ") : longestLoop(steps.slice(0, end)).reason;
  return `${reason ?? "its loop would be too large"}${fused.size > 0 ? "; part of it is fused" : ""}`;
}

function obstacleAt({ node, description }: WrittenStep, code: string): string | undefined {
  if (description) return obstacleTo(description);
  const text = code.slice(node.start, node.end).replaceAll(/\s+/g, " ");
  const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `the plugin cannot tell what \`${quote}\` does`;
}
