import { HINT, LIMIT, sequencesOf, stepsOf, supports, type Call } from "../calls.js";

const EXHAUSTIVE_LENGTH = 3;
const DENSE_POSITIONS = 32;
const SPARSE_POSITIONS = 16;

/**
 * The sequences of calls to try on a source of `size` items: every short sequence, and every kind of call at each
 * position. The second group finds faults at the edge of a page or a block.
 */
export function trialsFor(iterator: object, size: number): Call[][] {
  const hints = supports(iterator, HINT) ? [HINT] : [];
  const trials = sequencesOf(callsFor(iterator, size), EXHAUSTIVE_LENGTH, size);
  for (const pull of stepsOf(iterator, [])) {
    for (const position of positionsUpTo(size)) {
      const start = Array<Call>(position).fill(pull);
      for (const step of stepsOf(iterator, positionsUpTo(size - position + 1).slice(1))) {
        trials.push([...start, step, ...hints], [...start, step, pull]);
      }
    }
  }
  return supports(iterator, LIMIT) ? [...trials, ...limitTrialsFor(iterator, size, hints)] : trials;
}

/** Each limit, and then a first call that stays within it, ends at it or goes beyond it. */
function limitTrialsFor(iterator: object, size: number, hints: readonly Call[]): Call[][] {
  return positionsUpTo(size + 1)
    .slice(1)
    .flatMap((n) =>
      [...stepsOf(iterator, [...new Set([1, n, n + 1])]), ...hints].map((call) => [{ ...LIMIT, n }, call, ...hints]),
    );
}

/** The ways to get part of the way through `size` items: each single call, and each run of pulls from one end. */
export function startsFor(iterator: object, size: number): Call[][] {
  const lengths = positionsUpTo(size).slice(2);
  const runs = stepsOf(iterator, []).flatMap((pull) => lengths.map((length) => Array<Call>(length).fill(pull)));
  return [[], ...callsFor(iterator, size).map((call) => [call]), ...runs];
}

/** Each method that `iterator` has, with advances that stay within `size` items and that overshoot them. */
export function callsFor(iterator: object, size: number): Call[] {
  return [...stepsOf(iterator, [...new Set([1, 2, size + 1, Infinity])]), ...(supports(iterator, HINT) ? [HINT] : [])];
}

/** Every number from zero to `last`, or for a long source the first ones, the last ones and a spread between. */
export function positionsUpTo(last: number): number[] {
  const stride = Math.ceil(last / SPARSE_POSITIONS);
  return Array.from({ length: last + 1 }, (_, position) => position).filter(
    (position) => position <= DENSE_POSITIONS || position >= last - 2 || position % stride === 0,
  );
}
