import type { Comparator } from "./order.js";

/** Some rows, in their first order, that a sort would put side by side from `offset` on. */
type SelectedRows = [rows: number[], offset: number];

/** Its multiples spread evenly, and keep in step with no period that the rows may have. */
const GOLDEN_RATIO = 1.618033988749895;

/** Picks `count` indexes below `length`. */
export function spread(count: number, length: number): number[] {
  return Array.from({ length: count }, (_, index) => Math.floor(((index * GOLDEN_RATIO) % 1) * length));
}

/**
 * Drops most of the rows that a sort would put outside `[from, to)`. A sorted sample gives two rows that very likely
 * enclose that part, and one pass keeps what lies between them. If they do not, or it keeps too much, the caller
 * sorts what there was. So no input costs more than a few passes and a sort.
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
