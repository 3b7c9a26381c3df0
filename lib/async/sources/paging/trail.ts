/**
 * Notices when the cursors of a pass go round in a circle. It keeps the latest and one more, which it renews after 1,
 * 2, 4 … pages (Brent's method), so memory is constant and a circle of any length is caught.
 */
export class Trail {
  private latest: unknown = undefined;
  private landmark: unknown = undefined;
  private steps = 0;
  private renewal = 1;

  /** Notes a cursor, and tells whether it is known to have been used before. */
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

/** Each answer is parsed afresh, so a key such as `{ id: 7 }`, a date or a URL has to be compared by its contents. */
function fingerprintOf(cursor: unknown): unknown {
  try {
    return JSON.stringify(cursor, plainData);
  } catch {
    return cursor;
  }
}

/** Refuses what JSON would write as less than it is, since two such cursors would look equal. */
function plainData(_key: string, value: unknown): unknown {
  if (typeof value === "bigint") return `${value}n`;
  const isPlain =
    Object(value) === value
      ? Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
      : typeof value !== "symbol";
  if (!isPlain) throw new TypeError("not plain data");
  return value;
}
