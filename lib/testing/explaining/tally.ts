/** What one meter has counted, over all passes. */
export class Tally {
  /** The figures that users see. */
  readonly counts: { readonly name: string; pulled: number; skipped: number };
  /** Whether the input has carried out an advance by pulling its own items. */
  inputPulled = false;
  /** Whether the input's cursor can advance only by pulling. */
  inputCannotSkip = false;
  /** Whether a pull from the front has reached the end. */
  readToEnd = false;
  /** The latest limit hint sent to the input. */
  limit: number | undefined = undefined;
  /** The request of a `last` or `takeLast` that reached the input, from this step or through it. */
  tail: { readonly name: string; readonly count: number } | undefined = undefined;

  constructor(name: string) {
    this.counts = { name, pulled: 0, skipped: 0 };
  }

  /** Sets `inputPulled` if `cursor` calls its own `pull`. Returns a function that stops watching. */
  notePulls(cursor: { pull(back?: boolean): unknown }): () => void {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- It is put back where it was.
    const { pull } = cursor;
    const restore = (): void => {
      if (cursor.pull === spy) cursor.pull = pull;
    };
    const spy = (back?: boolean): unknown => {
      this.inputPulled = true;
      restore();
      return cursor.pull(back);
    };
    cursor.pull = spy;
    return restore;
  }
}
