import { ADVANCE_BACK_BY, ADVANCE_BY, NEXT_BACK, SIZE_HINT } from "stridewise";

/** Every part of the protocol. */
export const FULL = { advance: true, hint: true, back: true, advanceBack: true };

/**
 * A foreign iterable that counts what is done to it.
 *
 * @param items An array, or a length: then item i is i, and the length may be 1e14 or Infinity.
 * @param protocol Which of `advance`, `hint`, `back` and `advanceBack` its iterators have.
 * @param faults `failAt` throws `error` in place of reaching that index; `failClose` throws it from `return()`.
 */
export function tracked(items, protocol = {}, { failAt = -1, failClose = false, error = new Error("source") } = {}) {
  const length = typeof items === "number" ? items : items.length;
  const counts = { opened: 0, produced: 0, advances: 0, passed: 0, closed: 0 };
  /** Breaches of the protocol by whoever reads it. */
  const misuses = [];
  let unfinished = 0;

  function open() {
    let front = 0;
    let limit = length;
    let done = false;
    counts.opened++;
    unfinished++;

    function finish() {
      if (!done) unfinished--;
      done = true;
    }

    function touch(method) {
      if (done) misuses.push(`${method} after the end, an error or return()`);
    }

    /** Takes up to `n` indexes from one end and returns the lowest and their number. */
    function move(n, back) {
      const count = done ? 0 : Math.min(n, limit - front);
      const start = back ? limit - count : front;
      if (failAt >= start && failAt < start + count) {
        finish();
        throw error;
      }
      if (back) limit -= count;
      else front += count;
      if (count < n) finish();
      return [start, count];
    }

    function pull(back) {
      touch("a pull");
      const [index, count] = move(1, back);
      if (count === 0) return { value: undefined, done: true };
      counts.produced++;
      return { value: typeof items === "number" ? index : items[index], done: false };
    }

    function advance(n, back) {
      touch("an advance");
      if (!(n === Infinity || (Number.isSafeInteger(n) && n > 0))) misuses.push(`an advance by ${n}`);
      counts.advances++;
      const [, count] = move(n, back);
      counts.passed += count;
      return count;
    }

    function hint() {
      touch("a size hint");
      return [limit - front, limit - front];
    }

    function close() {
      touch("return()");
      counts.closed++;
      finish();
      if (failClose) throw error;
      return { value: undefined, done: true };
    }

    const iterator = { next: () => pull(false), return: close };
    if (protocol.advance) iterator[ADVANCE_BY] = (n) => advance(n, false);
    if (protocol.hint) iterator[SIZE_HINT] = hint;
    if (protocol.back) iterator[NEXT_BACK] = () => pull(true);
    if (protocol.advanceBack) iterator[ADVANCE_BACK_BY] = (n) => advance(n, true);
    return iterator;
  }

  return {
    [Symbol.iterator]: open,
    counts,
    misuses,
    /** Items gone from the source, produced or not. */
    taken: () => counts.produced + counts.passed,
    /** Whether an iterator of it has neither ended nor been closed. */
    isOpen: () => unfinished > 0,
  };
}

/** Wraps a function so that `calls` lists the first argument of each call. */
export function spy(f = (item) => item) {
  const calls = [];
  const spied = (...args) => {
    calls.push(args[0]);
    return f(...args);
  };
  return Object.assign(spied, { calls });
}
