import type { Planned } from "./plan.js";

/** The method that Node, Bun and Deno call to print a value. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** What is needed of a pipeline, of either entry, to name its steps. */
type Recipe = Planned & { readonly source: unknown };

/** Names a pipeline's source and steps, as in `Array(3) → filter → map`. It reads no item. */
export function describeSteps(pipeline: Recipe): string {
  const names: string[] = [];
  let source = pipeline as Partial<Recipe & Set<unknown> & unknown[]> | undefined;
  for (; source instanceof Opaque && source.plan; source = source.source as never) names.unshift(source.plan.name);
  if (source !== undefined) {
    const kind = shorten({}.toString.call(source).slice(8, -1));
    names.unshift(/Array$|^(Set|Map)$/.test(kind) ? `${kind}(${source.size ?? source.length!})` : kind);
  }
  return names.join(" → ");
}

/**
 * The base class of everything that holds a source. Its fields lead to the source's items, which a `filter` or a `map`
 * may be there to hide. So printing and `JSON.stringify` show a description instead.
 */
export abstract class Opaque {
  /** Describes the object without reading any item. */
  abstract [INSPECT](): string;

  toJSON(): string {
    return `${this[INSPECT]()} (not read; use collect for its items)`;
  }
}

/** Whether it is a pipeline of either entry. `instanceof` would miss those of the copy in the other module format. */
export function isAnyPipeline(value: unknown): boolean {
  const members = Object(value) as object;
  return "openWith" in members && "plan" in members && "argument" in members;
}

/** Cuts a user's text for a message, which may end up in a log. A surrogate pair is kept whole or left out. */
export function shorten(text: string, most = 48): string {
  return text.length > most ? `${text.slice(0, most).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
