import { isIterator } from "./checks.js";
import { Cursor, END, type End } from "./cursor.js";
import { inputsOf, openCollection, Pipeline } from "./pipeline.js";

/** What can be known of an iterable without opening anything foreign. */
type Preview = Pick<Cursor<unknown>, "bound" | "hasBack">;

/** Stands for a foreign iterable in a preview, which is never pulled: its size is unknown, and it has no back end. */
export class Unopened extends Cursor<never> {
  pull(): End {
    return END;
  }
}

/** @param inspect May give a cursor for a foreign iterable, if it can do so without opening it. */
export function preview(
  source: Iterable<unknown>,
  inspect?: (foreign: Iterable<unknown>) => Cursor<unknown> | undefined,
): Preview {
  function openUnseen<T>(input: Iterable<T>): Cursor<T> {
    if (input instanceof Pipeline) return input.makeCursor(openUnseen) as Cursor<T>;
    return (openCollection(input) ?? inspect?.(input) ?? new Unopened()) as Cursor<T>;
  }
  return openUnseen(source);
}

/** Whether a second pass would miss items: true of an iterator, and of a pipeline over one. */
export function isOneShot(source: Iterable<unknown>): boolean {
  const inputs = new Set([source]);
  for (const input of inputs) {
    if (isIterator(input)) return true;
    if (input instanceof Pipeline) for (const each of inputsOf(input)) inputs.add(each);
  }
  return false;
}
