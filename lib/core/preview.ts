import { isIterator } from "./checks.js";
import { Cursor } from "./cursor.js";
import { openBuiltIn, othersOf, Pipeline } from "./pipeline.js";

/** What can be known of an iterable without opening anything foreign. */
type Preview = Pick<Cursor<unknown>, "bound" | "hasBack">;

/** @param inspect May give a cursor for a foreign iterable, if it can do so without opening it. */
export function preview(
  source: Iterable<unknown>,
  inspect?: (foreign: Iterable<unknown>) => Cursor<unknown> | undefined,
): Preview {
  function openUnseen<T>(input: Iterable<T>): Cursor<T> {
    if (input instanceof Pipeline) return input.make(input.source, openUnseen) as Cursor<T>;
    // A preview is never pulled, so the plain "size unknown, no back end" is all that a foreign iterable needs.
    return (openBuiltIn(input) ?? inspect?.(input) ?? Cursor.prototype) as Cursor<T>;
  }
  return openUnseen(source);
}

/** Whether a second pass would miss items: true of an iterator, and of a pipeline over one. */
export function isOneShot(source: Iterable<unknown>): boolean {
  const inputs = new Set([source]);
  for (const input of inputs) {
    if (isIterator(input)) return true;
    if (!(input instanceof Pipeline)) continue;
    inputs.add(input.source);
    for (const other of othersOf(input) ?? []) inputs.add(other);
  }
  return false;
}
