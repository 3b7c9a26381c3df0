/** How records lie in a file. */
export interface Layout {
  /** The file, for messages. */
  readonly subject: string;
  readonly size: number;
  readonly offset: number;
  readonly dropsPartial: boolean;
}

/** How many records a file of `length` bytes has, or `undefined` if it ends in a partial one that is an error. */
export function recordsIn({ size, offset, dropsPartial }: Layout, length: number): number | undefined {
  const bytes = Math.max(length - offset, 0);
  return dropsPartial || bytes % size === 0 ? (bytes - (bytes % size)) / size : undefined;
}

/** As `recordsIn`, but throws that error. */
export function checkRecordsIn(layout: Layout, length: number): number {
  const count = recordsIn(layout, length);
  if (count !== undefined) return count;
  const { subject, size, offset } = layout;
  throw new RangeError(
    `readRecords: ${subject} ends in a partial record of ${(length - offset) % size} bytes, where size is ${size} ` +
      `and offset is ${offset}; correct those, or pass { partial: "drop" }`,
  );
}
