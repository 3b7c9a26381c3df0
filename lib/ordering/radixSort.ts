import type { Column } from "./columns.js";
import type { Comparator, Direction } from "./order.js";

export type Span = [start: number, end: number];

/** A run of fewer rows is sorted by insertion. */
const FEW = 24;

// Work is counted in comparisons per row. A pass costs one, and saves three if it cuts a run to an eighth.

/** Radix sort gives up on a run whose passes have cost this much more than they saved, as with "a", "aa", "aaa". */
const MOST_WASTE = 4;

const COST_OF_EXTREMES = 2.5;

/** Reading this many code units one by one costs as much as one native string comparison. */
const UNITS_A_COMPARISON = 4;

/**
 * Sorts ascending row numbers in place, stably. A pass distributes a run of rows into buckets by one digit of one
 * column, and each bucket is a run for the next pass. Returns the runs that it left unsorted because a comparison sort
 * is cheaper for them.
 */
export function radixSort(rows: number[], columns: readonly Column[], compare: Comparator<number>): Span[] {
  const unsorted: Span[] = [];
  let digits: Float64Array | undefined;

  /** The rows from `start` to `end` tie in the columns before `level`, and in that column's digits before `depth`. */
  function sortRun(start: number, end: number, level: number, depth: number, waste: number): void {
    const column = columns[level];
    if (!column) return;
    if (end - start < FEW) {
      insertionSort(rows, start, end, compare);
      return;
    }
    if (!column.hasDigits || waste >= MOST_WASTE) {
      unsorted.push([start, end]);
      return;
    }
    const { values } = column;
    const run = rows.slice(start, end);
    const first = values[run[0]!];
    if (run.every((row) => values[row] === first || column.compare(values[row], first) === 0)) {
      sortRun(start, end, level + 1, 0, waste + 1);
    } else {
      if (typeof first === "string") {
        const likely = endOfPrefix(first, sampleOf(run), values, depth, first.length);
        const cost = (likely - depth) / UNITS_A_COMPARISON;
        const isLong = cost > COST_OF_EXTREMES;
        depth = endOfPrefix(first, isLong ? extremesOf(run, compare) : run, values, depth, likely);
        // If most rows share a long prefix and a few do not, as with file paths and their folders, every pass would
        // read the prefix again. Leave those runs to a comparison sort.
        if (isLong && depth < likely) waste = Math.max(waste, MOST_WASTE);
        else waste += Math.min(cost, COST_OF_EXTREMES);
      }
      digits ??= new Float64Array(rows.length);
      const [least, greatest] = readDigits(run, column, depth, digits);
      // There are no more buckets than rows, so one bucket may cover several neighbouring digits.
      const width = Math.ceil((greatest - least + 1) / run.length);
      const edges = new Array<number>(Math.floor((greatest - least) / width) + 1).fill(0);
      countBuckets(digits, run.length, least, width, edges);
      sizesToStarts(edges, start);
      deal(run, digits, edges, rows);
      sortBuckets(start, edges, level, width > 1 ? depth : depth + 1, waste + 1);
    }
  }

  function sortBuckets(start: number, ends: number[], level: number, depth: number, waste: number): void {
    const total = ends.at(-1)! - start;
    for (let bucket = 0; bucket < ends.length; start = ends[bucket++]!) {
      const size = ends[bucket]! - start;
      if (size > 1) sortRun(start, start + size, level, depth, waste - Math.log2(total / size));
    }
  }

  sortRun(0, rows.length, 0, 0, 0);
  return unsorted;
}

// Each long loop has its own function. V8 optimises a function during its first long loop, and would deoptimise it at
// each later loop that has not yet run.

/** Writes the digit of each row of a run into `digits`, and returns the least and the greatest. */
function readDigits(
  run: number[],
  { values, direction }: Column,
  depth: number,
  digits: Float64Array,
): [number, number] {
  const range: [number, number] = [Infinity, -Infinity];
  for (let index = 0; index < run.length; index++) {
    const digit = (digits[index] = digitOf(values[run[index]!], depth, direction));
    if (digit < range[0]) range[0] = digit;
    if (digit > range[1]) range[1] = digit;
  }
  return range;
}

/** Replaces each digit with its bucket, and counts it there. */
function countBuckets(digits: Float64Array, length: number, least: number, width: number, sizes: number[]): void {
  for (let index = 0; index < length; index++) sizes[(digits[index] = ((digits[index]! - least) / width) | 0)]!++;
}

function sizesToStarts(edges: number[], start: number): void {
  for (let bucket = 0; bucket < edges.length; bucket++) {
    const size = edges[bucket]!;
    edges[bucket] = start;
    start += size;
  }
}

/** Puts each row at the next place of its bucket, which leaves `edges` at the buckets' ends. */
function deal(run: number[], buckets: Float64Array, edges: number[], rows: number[]): void {
  for (let index = 0; index < run.length; index++) rows[edges[buckets[index]!]!++] = run[index]!;
}

function sampleOf(run: readonly number[]): number[] {
  return [0.2, 0.4, 0.6, 0.8, 0.99].map((share) => run[Math.floor(share * run.length)]!);
}

/** The first and the last row in order. All rows share the prefix that these two share. */
function extremesOf(run: readonly number[], compare: Comparator<number>): number[] {
  let least = run[0]!;
  let greatest = least;
  for (let index = 1; index < run.length; index++) {
    const row = run[index]!;
    if (compare(row, greatest) > 0) greatest = row;
    else if (compare(row, least) < 0) least = row;
  }
  return [least, greatest];
}

/**
 * The length of the prefix that a run's strings share with `first`, at most `end`. It is known to be at least `from`.
 */
function endOfPrefix(
  first: string,
  run: readonly number[],
  values: readonly unknown[],
  from: number,
  end: number,
): number {
  for (let index = 0; index < run.length && end > from; index++) {
    const value = values[run[index]!];
    let at = from;
    if (typeof value === "string") while (at < end && value.charCodeAt(at) === first.charCodeAt(at)) at++;
    end = at;
  }
  return end;
}

const double = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Digits are clamped to this, so that the difference of any two is exact. */
const MOST = 2 ** 50;

/**
 * An integer that orders values whose earlier digits are equal. A string's digits are its code units. A number's digits
 * are its integer part, which is usually enough, and then the two halves of its bits.
 */
function digitOf(value: unknown, depth: number, direction: Direction): number {
  if (typeof value === "string") return direction * (depth < value.length ? value.charCodeAt(depth) + 2 : 1);
  if (value === null) return -direction * 2 * MOST;
  if (value === undefined || value !== value) return 3 * MOST;
  if (depth === 0) return direction * Math.floor(Math.max(-MOST, Math.min(value as number, MOST)));
  double.setFloat64(0, Math.abs(value as number));
  return ((value as number) < 0 ? -direction : direction) * double.getUint32(4 * (depth - 1));
}

function insertionSort(rows: number[], start: number, end: number, compare: Comparator<number>): void {
  for (let next = start + 1; next < end; next++) {
    const row = rows[next]!;
    let place = start;
    for (let limit = next; place < limit;) {
      const middle = (place + limit) >>> 1;
      if (compare(rows[middle]!, row) > 0) limit = middle;
      else place = middle + 1;
    }
    for (let index = next; index > place; index--) rows[index] = rows[index - 1]!;
    rows[place] = row;
  }
}
