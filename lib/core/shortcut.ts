import type { Plan } from "./plan.js";

/**
 * Gives what `use(source)` gives, with the same effects, by a quicker way if it has one.
 *
 * @param consumer What `use` does, where that is to run a consumer. Otherwise it opens the source.
 */
export type Shortcut = <T, R>(source: Iterable<T>, use: (source: Iterable<T>) => R, consumer?: Plan) => R;

/** What each consumer and each `for…of` goes through, once one is set. */
export let shortcut: Shortcut | undefined;

export function setShortcut(value: Shortcut): void {
  shortcut = value;
}
