import { shorten } from "./checks.js";

/** The method that Node, Bun and Deno ask how to print a value. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** What is needed of a pipeline, of either entry, to name its steps. */
interface Recipe {
  readonly plan: { readonly name: string };
  readonly source?: unknown;
}

/** Names a pipeline's source and steps, as in `Array(3) → filter → map`. It reads no item. */
export function describeSteps(pipeline: Recipe): string {
  const names: string[] = [];
  let source: unknown = pipeline;
  for (; source instanceof Opaque && "plan" in source; source = (source as Recipe).source) {
    names.unshift((source as Recipe).plan.name);
  }
  if (source !== undefined) names.unshift(describeSource(source));
  return names.join(" → ");
}

function describeSource(source: unknown): string {
  const kind = shorten({}.toString.call(source).slice(8, -1));
  if (!/Array$|^(Set|Map)$/.test(kind)) return kind;
  return `${kind}(${(source as Partial<Set<unknown>>).size ?? (source as unknown[]).length})`;
}

/**
 * The base of all that holds a source. Its fields lead to items that a `filter` or a `map` was there to keep back, so
 * printing and `JSON.stringify` get a description in their place.
 */
export abstract class Opaque {
  /** Says what it is, and reads nothing. */
  abstract [INSPECT](): string;

  toJSON(): string {
    return `${this[INSPECT]()} (not read; use collect for its items)`;
  }
}

/** Whether it is a pipeline of either entry. `instanceof` would miss those of the copy in the other module format. */
export function isAnyPipeline(value: unknown): boolean {
  const members = Object(value) as object;
  return INSPECT in members && "plan" in members && "makeCursor" in members;
}
