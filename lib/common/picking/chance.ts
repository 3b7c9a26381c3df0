import { checkFunction, fail } from "../../core/checks.js";

/** A function that returns a random number from 0 up to but not including 1, such as `Math.random`. */
export type Random = () => number;

/** Checks `random`, and returns a wrapper that checks each of its results. */
export function checkRandom(name: string, random: Random): Random {
  checkFunction(name, "random", random);
  return () => {
    const value: unknown = random();
    if (typeof value === "number" && value >= 0 && value < 1) return value;
    const Kind = typeof value === "number" ? RangeError : TypeError;
    fail(Kind, name, "random's result", "a number from 0 up to but not including 1", value);
  };
}

/** A uniform integer from 0 to `n - 1`. */
export function randomBelow(n: number, random: Random): number {
  if (n <= 65536) return Math.floor(random() * n);
  // Many seeded generators have only 32 bits. With an `n` this large, a single draw would be biased and could miss
  // indices.
  let bits = 0n;
  for (let draws = 0; draws < 3; draws++) bits = (bits << 24n) | BigInt(Math.floor(random() * 16777216));
  return Number((bits * BigInt(n)) >> 72n);
}

/** A Set holds at most 2^24 values, so more indices than this are spread over several. */
const INDICES_IN_A_SET = 4194304;

/** Up to this many items per chosen item, a flag for every item is cheaper than a Set and a sort. */
const DENSE = 32;

/** `k` uniform indices below `size`, in rising order, by Floyd's algorithm. It needs `k <= size`. */
export function randomIndices(k: number, size: number, random: Random): Iterable<number> {
  if (size <= DENSE * Math.min(k, INDICES_IN_A_SET)) return denseIndices(k, size, random);
  const sets = Array.from({ length: Math.ceil(k / INDICES_IN_A_SET) }, () => new Set<number>());
  const setOf = (index: number): Set<number> => sets[index % sets.length] as Set<number>;
  const indices = new Float64Array(k);
  for (let count = 0; count < k; count++) {
    const newest = size - k + count;
    const drawn = randomBelow(newest + 1, random);
    const index = setOf(drawn).has(drawn) ? newest : drawn;
    setOf(index).add(index);
    indices[count] = index;
  }
  return indices.sort();
}

function denseIndices(k: number, size: number, random: Random): number[] {
  const isChosen = new Uint8Array(size);
  for (let newest = size - k; newest < size; newest++) {
    const drawn = randomBelow(newest + 1, random);
    isChosen[isChosen[drawn] ? newest : drawn] = 1;
  }
  const indices = [];
  for (let index = 0; index < size; index++) if (isChosen[index]) indices.push(index);
  return indices;
}
