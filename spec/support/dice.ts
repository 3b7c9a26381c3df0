/** Seeded choices, so that a failing run can be repeated. */
export function dice(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;

  /** A whole number from 0 to `n - 1`. */
  function below(n) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * n);
  }

  return {
    below,
    pick: (items) => items[below(items.length)],
    /** An array of up to `most` results of `make`. */
    some: (most, make) => Array.from({ length: below(most + 1) }, () => make()),
  };
}
