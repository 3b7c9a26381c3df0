import type { ForeignCursor } from "./cursors/foreignCursor.js";

type AnyCursor = Pick<ForeignCursor<unknown>, "leave">;

/**
 * For each iterator or stream lent by `byRef`: the cursor last opened on it, and the cursor that a closed pass left.
 */
const notes = /* @__PURE__ */ new WeakMap<object, { opened?: AnyCursor; left?: AnyCursor }>();

/**
 * Opens a foreign source with `make`, or resumes the cursor that an earlier pass left, which may have a pull pending.
 */
export function openOrResume<T, S extends object>(source: S, make: (source: S) => ForeignCursor<T>): ForeignCursor<T> {
  const note = notes.get(source);
  if (!note) return make(source);
  const cursor = (note.left ?? make(source)) as ForeignCursor<T>;
  note.left = undefined;
  return (note.opened = cursor);
}

/** Runs `open` on a lent source. Returns the cursor, and the function to call when the pass is closed. */
export function openLent<C>(source: object, open: () => C): [cursor: C, endLoan: () => void] {
  const note = notes.get(source) ?? {};
  notes.set(source, note);
  // `open` may wrap the foreign cursor, or make none in a preview, so `openOrResume` records it in the note.
  note.opened = undefined;
  const cursor = open();
  const opened = note.opened as AnyCursor | undefined;
  function endLoan(): void {
    if (opened?.leave()) note.left = opened;
  }
  return [cursor, endLoan];
}
