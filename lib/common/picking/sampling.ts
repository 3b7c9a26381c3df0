import { MAX_COUNT } from "../../core/checks.js";
import { LOWER, UPPER } from "../../core/bounds.js";
import { isEnd, type End } from "../../core/cursor.js";
import { checkSize, failCount, type Bounded } from "../../core/exhaust.js";
import { failShrunk } from "../../core/reading/tail.js";
import { reliedSize } from "../../core/reliance.js";
import { checkRoom } from "../buffers/checkRoom.js";
import { randomBelow, randomIndices, type Random } from "./chance.js";
import type { Probing } from "./probing.js";

/** Yields how many items to pass over, and is given the one after them. */
type Sampling<T> = Probing<T | End, T[]>;

/** Chooses `k` items of a cursor of either entry. */
export function* sampling<T>(k: number, random: Random, cursor: Bounded): Sampling<T> {
  const first: T[] = [];
  if (k === 0) return first;
  checkRoom("sample", cursor, k);
  // A paged source learns its size from its first answer, so the size is asked for again after each of these items.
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

/** Takes the items at these rising indices among `size`, of which the `first` have been read. */
function* atIndices<T>(first: readonly T[], indices: Iterable<number>, size: number): Sampling<T> {
  const items: T[] = [];
  let seen = first.length;
  for (const index of indices) {
    const item = index < seen ? (first[index] as T) : yield index - seen;
    if (isEnd(item)) failShrunk("sample");
    items.push(item);
    seen = Math.max(seen, index + 1);
  }
  // What a callback before `sample` sees must not be left to chance.
  yield size - seen;
  return items;
}

/**
 * Li's Algorithm L. If each item had a uniform key, the sample would be those with the least keys. Only the greatest of
 * these matters, and the gap to the next item with a lesser one is geometric, so it can be drawn and passed over.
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
