import { fail, MAX_COUNT } from "../core/checks.js";
import { shorten } from "../core/describing.js";

/**
 * What a fetch callback returns: the items alone, or the items and the size of the whole collection.
 *
 * @category Sources
 */
export type Batch<T> = readonly T[] | { readonly items: readonly T[]; readonly total?: number | null | undefined };

export interface Answer<T> {
  readonly items: readonly T[];
  readonly total: number | undefined;
}

/** @param label What was fetched, such as `page 3`. */
export function checkAnswer<T>(name: string, label: string, size: number, batch: unknown): Answer<T> {
  const fields = Array.isArray(batch) ? { items: batch } : (Object(batch) as object);
  const { items, total } = fields as { items?: unknown; total?: unknown };
  if (!Array.isArray(items)) fail(TypeError, name, label, "an array or { items, total }", batch, adviceOnBatch(fields));
  if (items.length > size) {
    const advice = "; send the size with the request, or give the one that the server uses";
    fail(RangeError, name, `the length of ${label}`, `at most ${size}`, items.length, advice);
  }
  return { items: items as T[], total: checkTotal(name, `the total of ${label}`, total, items.length > 0) };
}

function adviceOnBatch(fields: object): string {
  if ("then" in fields) return '; for a fetch that returns a promise, use "stridewise/async"';
  if ("json" in fields) return "; return response.json()";
  const list = Object.entries(fields).find(([, value]) => Array.isArray(value));
  return list ? `; return its ${shorten(list[0])}` : "; return [] past the end";
}

function checkTotal(name: string, label: string, total: unknown, hasItems: boolean): number | undefined {
  if (total === undefined || total === null) return undefined;
  // Headers are strings, and database drivers return a count as a string or a bigint.
  if (typeof total !== "number") fail(TypeError, name, label, "a number", total, "; write Number(total)");
  // Refuses a total of zero beside items: `Number(null)` turns a missing header into zero.
  const least = hasItems ? 1 : 0;
  if (!(Number.isSafeInteger(total) && total >= least))
    fail(RangeError, name, label, `an integer from ${least} to ${MAX_COUNT}`, total, "; leave it out if it is unknown");
  return total;
}
