import { HINT, sequencesOf, stepsOf, supports, type Call } from "./calls.js";

const EXHAUSTIVE_LENGTH = 3;
const DENSE_POSITIONS = 32;
const SPARSE_POSITIONS = 16;

/**
 * The sequences to try on a source of `size` items: every short one, and every kind of call at each position, where
 * faults at the edge of a page or a block hide.
 */
export function trialsFor(iterator: object, size: number): Call[][] {
  const hints = supports(iterator, HINT) ? [HINT] : [];
  const calls = [...stepsOf(iterator, [...new Set([1, 2, size + 1, Infinity])]), ...hints];
  const trials = sequencesOf(calls, EXHAUSTIVE_LENGTH);
  for (const pull of stepsOf(iterator, [])) {
    for (const position of positionsUpTo(size)) {
      const start = Array<Call>(position).fill(pull);
      for (const step of stepsOf(iterator, positionsUpTo(size - position + 1).slice(1))) {
        trials.push([...start, step, ...hints], [...start, step, pull]);
      }
    }
  }
  return trials;
}

/** Every number from zero to `last`, or for a long source the first ones, the last ones and a spread between. */
function positionsUpTo(last: number): number[] {
  const stride = Math.ceil(last / SPARSE_POSITIONS);
  return Array.from({ length: last + 1 }, (_, position) => position).filter(
    (position) => position <= DENSE_POSITIONS || position >= last - 2 || position % stride === 0,
  );
}
