interface Closable {
  close(): void;
}

/** Closes a cursor after an error, and rethrows that error. Any error from closing is dropped. */
export function abort(cursor: Closable | undefined, error: unknown): never {
  try {
    cursor?.close();
  } catch {
    // The first error is the one that explains what happened.
  }
  throw error;
}

/** Closes every cursor in order, also when one throws. The first error wins. */
export function closeAll(cursors: Iterable<Closable | undefined>): void {
  const errors: unknown[] = [];
  for (const cursor of cursors) {
    try {
      cursor?.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

export function abortAll(cursors: Iterable<Closable | undefined>, error: unknown): never {
  abort({ close: () => closeAll(cursors) }, error);
}
