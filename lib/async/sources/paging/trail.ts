/**
 * Detects a cycle in the page cursors of a pass. It keeps the latest cursor and a landmark, which it renews after 1, 2,
 * 4 … pages (Brent's method). So memory is constant, and a cycle of any length is caught.
 */
export class Trail {
  private latest: unknown = undefined;
  private landmark: unknown = undefined;
  private steps = 0;
  private renewal = 1;

  /** Records a cursor, and returns whether it is known to have been used before. */
  isRepeat(cursor: unknown): boolean {
    const print = fingerprintOf(cursor);
    if (Object.is(print, this.latest) || Object.is(print, this.landmark)) return true;
    this.latest = print;
    if (++this.steps === this.renewal) {
      this.landmark = print;
      this.renewal *= 2;
    }
    return false;
  }
}

/** Each response is parsed afresh, so a cursor such as `{ id: 7 }`, a date or a URL is compared by its contents. */
function fingerprintOf(cursor: unknown): unknown {
  try {
    return JSON.stringify(cursor, plainData);
  } catch {
    return cursor;
  }
}

/** Throws for a value that JSON would lose information about, because two different cursors could then look equal. */
function plainData(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return `${value}n`;
  const isPlain =
    Object(value) === value
      ? Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
      : typeof value !== "symbol";
  if (!isPlain) throw new TypeError("not plain data");
  return value;
}
