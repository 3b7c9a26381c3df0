import { withoutHoles } from "../core/cursors/arrayCursor.js";

/** Copies a span of a plain array. A typed array or a subclass would give a copy of its own kind, and so gives none. */
export function copyOf<T>(items: ArrayLike<T>, start: number, end = items.length): T[] | undefined {
  return items.constructor === Array ? withoutHoles((items as T[]).slice(start, end)) : undefined;
}
