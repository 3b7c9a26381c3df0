import type { Comparator } from "./order.js";

/** Rows that a sort would put next to each other from `offset` on. They are still in their original order. */
type SelectedRows = [rows: number[], offset: number];

/** Its multiples spread evenly, and do not line up with any period in the rows. */
const GOLDEN_RATIO = 1.618033988749895;

/** Picks `count` indexes below `length`. */
export function spread(count: number, length: number): number[] {
  return Array.from({ length: count }, (_, index) => Math.floor(((index * GOLDEN_RATIO) % 1) * length));
}

/**
 * Drops most of the rows that a sort would put outside `[from, to)`. It picks two rows from a sorted sample that very
 * likely enclose that range, and keeps the rows between them. If the two miss the range, or too many rows are kept, it
 * returns all the rows for the caller to sort. So no input costs more than a few passes and a sort.
 */
export function select(rows: number[], from: number, to: number, compare: Comparator<number>): SelectedRows {
  const { length } = rows;
  if (length < 200 || to - from > length / 4) return [rows, 0];
  const sample = spread(length ** (2 / 3), length).map((index) => rows[index]!);
  sample.sort(compare);
  // Three standard deviations of a row's place in the sample.
  const margin = 1.5 * Math.sqrt(sample.length);
  const low = sample[Math.floor((from / length) * sample.length - margin)];
  const high = sample[Math.ceil((to / length) * sample.length + margin)];
  let below = 0;
  const kept = rows.filter((row) => {
    if (high !== undefined && compare(row, high) > 0) return false;
    if (low === undefined || compare(row, low) >= 0) return true;
    below++;
    return false;
  });
  if (below > from || below + kept.length < to || kept.length > length * 0.75) return [rows, 0];
  const [fewer, offset] = select(kept, from - below, to - below, compare);
  return [fewer, below + offset];
}
