import { checkSource, isIterable } from "../checks.js";
import { abortAll } from "../closing.js";
import type { Cursor } from "../cursor.js";
import type { Open } from "../pipeline.js";
import { Unreached } from "./unreached.js";

/** Checks the iterables of a rest parameter. */
export function checkSources(name: string, parameter: string, sources: readonly unknown[]): void {
  const index = sources.findIndex((source) => !isIterable(source));
  if (index >= 0) checkSource(name, sources[index], `${parameter}[${index}]`);
}

/** Opens every source. If one fails to open, the others are closed. */
export function openAll<T>(sources: readonly Iterable<T>[], open: Open): Cursor<T>[] {
  const cursors: Cursor<T>[] = [];
  try {
    for (const source of sources) cursors.push(open(source));
  } catch (error) {
    abortAll([...cursors, new Unreached(sources.slice(cursors.length + 1))], error);
  }
  return cursors;
}
