import { Pipeline, SourcePipeline } from "../../core/pipeline.js";
import type { Plan } from "../../core/plan.js";

/** About how many items a source has, where that can be seen without opening it. */
export function sizeOf(source: unknown): number | undefined {
  if (Array.isArray(source) || typeof source === "string") return source.length;
  if (source instanceof Pipeline) return source instanceof SourcePipeline ? source.plan.count : undefined;
  if (ArrayBuffer.isView(source)) return (source as Uint8Array).length;
  const method = (source as Iterable<unknown> | undefined)?.[Symbol.iterator];
  return method === Set.prototype.values || method === Map.prototype.entries
    ? (source as Set<unknown>).size
    : undefined;
}

/** Whether a stage that can be fused may give more items than it gets. */
export function mayGrow({ name }: Plan): boolean {
  return name === "flatMap" || name === "flatten";
}

/**
 * How many items a loop can be expected to handle, over a source of this size. It errs low, since a run that is not
 * foreseen to be long is measured.
 */
export function foresee(plans: readonly Plan[], size: number): number {
  const items = plans.reduce(itemsAfter, size);
  const onlySkips = plans.every((plan) => plan.passesSkips || plan.name === "count");
  return onlySkips || items === Infinity ? 0 : items;
}

function itemsAfter(items: number, { name, count = 0, others = [] }: Plan): number {
  switch (name) {
    case "take":
      return Math.min(items, count);
    case "skip":
      return items > count ? items - count : 0;
    case "stepBy":
      return Math.floor(items / count);
    case "zip":
      return others.reduce((least, other) => Math.min(least, sizeOf(other) ?? 0), items);
    case "scan":
    case "takeWhile":
    case "mapWhile":
    case "find":
    case "any":
    case "all":
      return 0;
    default:
      return items;
  }
}

/** The work that one item makes: how many of these stages are sure to see it, and at least 1. */
export function workPerItem(stages: readonly Plan[]): number {
  const sure = stages.findIndex(
    ({ name }) => !["map", "mapPure", "inspect", "enumerate", "scan", "zip", "pairwise", "windows"].includes(name),
  );
  return sure < 0 ? Math.max(1, stages.length) : sure + 1;
}
