/** How records lie in a file. */
export interface Layout {
  /** The file, for messages. */
  readonly subject: string;
  readonly size: number;
  readonly offset: number;
  readonly dropsPartial: boolean;
}

/** The number of records in `length` bytes, or `undefined` if the last is incomplete and may not be dropped. */
export function recordsIn({ size, offset, dropsPartial }: Layout, length: number): number | undefined {
  const bytes = Math.max(length - offset, 0);
  return dropsPartial || bytes % size === 0 ? (bytes - (bytes % size)) / size : undefined;
}

/** Like `recordsIn`, but throws instead of returning `undefined`. */
export function checkRecordsIn(layout: Layout, length: number): number {
  const count = recordsIn(layout, length);
  if (count !== undefined) return count;
  const { subject, size, offset } = layout;
  throw new RangeError(
    `readRecords: ${subject} ends in a partial record of ${(length - offset) % size} bytes, where size is ${size} ` +
      `and offset is ${offset}; correct those, or pass { partial: "drop" }`,
  );
}
