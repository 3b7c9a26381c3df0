import type { ForeignCursor } from "./cursors/foreignCursor.js";

type AnyCursor = Pick<ForeignCursor<unknown>, "leave">;

/** For each iterator or stream that `byRef` has lent: the cursor last opened on it, and one that a pass has left. */
const notes = /* @__PURE__ */ new WeakMap<object, { opened?: AnyCursor; left?: AnyCursor }>();

/** Opens a foreign source by `make`, unless a pass has left a cursor on it. That may be waiting for an item. */
export function openOrResume<T, S extends object>(source: S, make: (source: S) => ForeignCursor<T>): ForeignCursor<T> {
  const note = notes.get(source);
  if (!note) return make(source);
  const cursor = (note.left ?? make(source)) as ForeignCursor<T>;
  note.left = undefined;
  return (note.opened = cursor);
}

/** Runs `open` on a source that is lent, and also gives the function to call when the pass is closed. */
export function openLent<C>(source: object, open: () => C): [cursor: C, endLoan: () => void] {
  const note = notes.get(source) ?? {};
  notes.set(source, note);
  // `open` may wrap the cursor, or in a preview make none.
  note.opened = undefined;
  const cursor = open();
  const opened = note.opened as AnyCursor | undefined;
  function endLoan(): void {
    if (opened?.leave()) note.left = opened;
  }
  return [cursor, endLoan];
}
