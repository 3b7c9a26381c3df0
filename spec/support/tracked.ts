import { ADVANCE_BACK_BY, ADVANCE_BY, LIMIT_HINT, NEXT_BACK, SIZE_HINT } from "stridewise";

/** Every part of the protocol. */
export const FULL = { advance: true, hint: true, back: true, advanceBack: true };

/**
 * An iterable from outside the library that counts the calls made on it.
 *
 * @param items An array, or a length. With a length, item i is i, and the length may be 1e14 or Infinity.
 * @param protocol Which of `advance`, `hint`, `back`, `advanceBack` and `limit` its iterators have.
 * @param faults `failAt` is the index at which a read throws `error`. `failClose` makes `return()` throw it.
 */
export function tracked(items, protocol = {}, faults = {}) {
  return new Tracked(items, protocol, faults);
}

// These are classes instead of closures, because the law suite creates millions of them.
class Tracked {
  counts = { opened: 0, produced: 0, advances: 0, passed: 0, closed: 0 };
  /** The reader's violations of the protocol. */
  misuses = [];
  /** The indexes of an array's items that were taken. */
  reached = [];
  /** The limit hints received. */
  limits = [];
  unfinished = 0;

  constructor(items, protocol, faults) {
    this.items = items;
    this.protocol = protocol;
    this.faults = faults;
  }

  [Symbol.iterator]() {
    this.counts.opened++;
    this.unfinished++;
    const pass = new Pass(this);
    if (this.protocol.advance) pass[ADVANCE_BY] = pass.advance;
    if (this.protocol.hint) pass[SIZE_HINT] = pass.hint;
    if (this.protocol.back) pass[NEXT_BACK] = pass.pullBack;
    if (this.protocol.advanceBack) pass[ADVANCE_BACK_BY] = pass.advanceBack;
    if (this.protocol.limit) pass[LIMIT_HINT] = pass.hintLimit;
    return pass;
  }

  /** The number of items pulled or skipped. */
  taken() {
    return this.counts.produced + this.counts.passed;
  }

  /** Whether any of its iterators is still open: not ended, and not closed. */
  isOpen() {
    return this.unfinished > 0;
  }
}

class Pass {
  front = 0;
  done = false;
  mayBeHinted = true;

  constructor(source) {
    this.source = source;
    this.limit = typeof source.items === "number" ? source.items : source.items.length;
  }

  next() {
    return this.pull(false);
  }

  pullBack() {
    return this.pull(true);
  }

  advanceBack(n) {
    return this.advance(n, true);
  }

  advance(n, back = false) {
    const { counts, misuses } = this.source;
    this.touch("an advance");
    if (!(n === Infinity || (Number.isSafeInteger(n) && n > 0))) misuses.push(`an advance by ${n}`);
    counts.advances++;
    const count = this.move(n, back);
    counts.passed += count;
    return count;
  }

  hint() {
    this.touch("a size hint");
    return [this.limit - this.front, this.limit - this.front];
  }

  hintLimit(n) {
    const { limits, misuses } = this.source;
    this.touch("a limit hint");
    if (!(Number.isSafeInteger(n) && n > 0)) misuses.push(`a limit hint of ${n}`);
    if (!this.mayBeHinted) misuses.push("a limit hint after a step or another hint");
    this.mayBeHinted = false;
    limits.push(n);
  }

  return() {
    this.touch("return()");
    this.source.counts.closed++;
    this.finish();
    if (this.source.faults.failClose) this.fail();
    return { value: undefined, done: true };
  }

  pull(back) {
    const { items, counts } = this.source;
    this.touch("a pull");
    if (this.move(1, back) === 0) return { value: undefined, done: true };
    counts.produced++;
    const index = back ? this.limit : this.front - 1;
    return { value: typeof items === "number" ? index : items[index], done: false };
  }

  /** Takes up to `n` indexes from one end and returns how many. */
  move(n, back) {
    this.mayBeHinted = false;
    const count = this.done ? 0 : Math.min(n, this.limit - this.front);
    const start = back ? this.limit - count : this.front;
    const {
      faults: { failAt },
      items,
      reached,
    } = this.source;
    if (Array.isArray(items)) for (let index = start; index < start + count; index++) reached.push(index);
    if (failAt >= start && failAt < start + count) this.fail();
    if (back) this.limit -= count;
    else this.front += count;
    if (count < n) this.finish();
    return count;
  }

  touch(method) {
    if (this.done) this.source.misuses.push(`${method} after the end, an error or return()`);
  }

  finish() {
    if (!this.done) this.source.unfinished--;
    this.done = true;
  }

  fail() {
    this.finish();
    throw this.source.faults.error ?? new Error("source");
  }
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
