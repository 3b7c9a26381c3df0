import { withoutHoles } from "../core/cursors/arrayCursor.js";

/**
 * Copies a span of a plain array. Returns `undefined` for a typed array or a subclass, whose `slice` keeps its class.
 */
export function copyOf<T>(items: ArrayLike<T>, start: number, end = items.length): T[] | undefined {
  return items.constructor === Array ? withoutHoles((items as T[]).slice(start, end)) : undefined;
}
