/** What one meter has counted, over all passes. */
export class Tally {
  /** The figures that users see. */
  readonly counts: { readonly name: string; pulled: number; skipped: number };
  /** Whether the input has answered an advance by pulling its own items. */
  inputPulled = false;
  /** Whether the input's cursor has no other way to advance. */
  inputCannotSkip = false;
  /** Whether a pull from the front has met the end. */
  readToEnd = false;
  /** The latest limit that the input was told. */
  limit: number | undefined = undefined;
  /** What `last` or `takeLast` has asked of the input, from this step or through it. */
  tail: { readonly name: string; readonly count: number } | undefined = undefined;

  constructor(name: string) {
    this.counts = { name, pulled: 0, skipped: 0 };
  }

  /** Notes each pull that `cursor` makes of itself, until the function that this returns is called. */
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
