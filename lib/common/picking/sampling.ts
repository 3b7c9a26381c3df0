import { MAX_COUNT } from "../../core/checks.js";
import { LOWER, UPPER } from "../../core/bounds.js";
import { isEnd, type End } from "../../core/cursor.js";
import { checkSize, failCount, type Bounded } from "../../core/exhaust.js";
import { failShrunk } from "../../core/reading/tail.js";
import { reliedSize } from "../../core/reliance.js";
import { checkRoom } from "../buffers/checkRoom.js";
import { randomBelow, randomIndices, type Random } from "./chance.js";
import type { Probing } from "./probing.js";

/** Yields how many items to skip, and is resumed with the item after them. */
type Sampling<T> = Probing<T | End, T[]>;

/** Chooses `k` items of a cursor of either entry. */
export function* sampling<T>(k: number, random: Random, cursor: Bounded): Sampling<T> {
  const first: T[] = [];
  if (k === 0) return first;
  checkRoom("sample", cursor, k);
  // A paged source learns its size from its first response, so read the size hint again after each of the first items.
  for (;;) {
    const left = cursor.bound(LOWER);
    const isExact = left === cursor.bound(UPPER);
    if (left === MAX_COUNT && !isExact) failCount("sample");
    const size = first.length + left;
    checkSize("sample", size);
    if (isExact && size > k) {
      reliedSize(cursor);
      return yield* atIndices(first, randomIndices(k, size, random), size);
    }
    if (first.length === k) return yield* throughReservoir(first, random);
    const item = yield 0;
    if (isEnd(item)) return first;
    first.push(item);
  }
}

/** Takes the items at these ascending indices, out of `size`. `first` holds the items that have already been read. */
function* atIndices<T>(first: readonly T[], indices: Iterable<number>, size: number): Sampling<T> {
  const items: T[] = [];
  let seen = first.length;
  for (const index of indices) {
    const item = index < seen ? (first[index] as T) : yield index - seen;
    if (isEnd(item)) failShrunk("sample");
    items.push(item);
    seen = Math.max(seen, index + 1);
  }
  // Skip to the end, so that a callback before `sample` sees every item, whichever indices were drawn.
  yield size - seen;
  return items;
}

/**
 * Li's Algorithm L. Imagine a uniform random key on each item: the sample is the `k` items with the smallest keys. Only
 * the greatest of those keys matters. The gap to the next item with a smaller key has a geometric distribution, so it
 * can be drawn and skipped.
 */
function* throughReservoir<T>(first: readonly T[], random: Random): Sampling<T> {
  const k = first.length;
  const kept = first.map((item, index) => ({ item, index }));
  for (let seen = k, greatestKey = 1; ;) {
    greatestKey *= random() ** (1 / k);
    const gap = Math.min(Math.floor(Math.log(random()) / Math.log1p(-greatestKey)) || 0, MAX_COUNT - seen);
    const item = yield gap;
    if (isEnd(item)) return kept.sort((a, b) => a.index - b.index).map((entry) => entry.item);
    kept[randomBelow(k, random)] = { item, index: seen + gap };
    checkSize("sample", (seen += gap + 1));
  }
}
