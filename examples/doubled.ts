// A custom stage that forwards skips, size hints and closing to its source. It needs only the protocol's keys.
import { ADVANCE_BY, SIZE_HINT, type ProtocolIterator, type SizeHint } from "stridewise/protocol";

/** Yields each item twice. */
export function doubled<T>(source: Iterable<T>): Iterable<T> {
  return { [Symbol.iterator]: () => new Doubled(source[Symbol.iterator]()) };
}

class Doubled<T> implements ProtocolIterator<T> {
  /** The item whose second copy comes next. */
  private again: IteratorYieldResult<T> | undefined;

  /** @param source Dropped once it has ended, thrown or been closed, so that it is never touched again. */
  constructor(private source: ProtocolIterator<T> | undefined) {}

  next(): IteratorResult<T> {
    const { again, source } = this;
    this.again = undefined;
    if (again) return again;
    this.source = undefined;
    const result = source?.next();
    if (!result || result.done) return { value: undefined, done: true };
    this.source = source;
    this.again = { value: result.value, done: false };
    return result;
  }

  [ADVANCE_BY](n: number): number {
    let passed = this.again ? 1 : 0;
    this.again = undefined;
    const pairs = Math.floor((n - passed) / 2);
    const { source } = this;
    if (pairs > 0 && source?.[ADVANCE_BY]) {
      this.source = undefined;
      const moved = source[ADVANCE_BY](pairs);
      if (moved === pairs) this.source = source;
      passed += 2 * moved;
    }
    // Pull the rest: half a pair, whose item must be kept for its second copy, or everything if the source cannot skip.
    while (passed < n && !this.next().done) passed++;
    return passed;
  }

  [SIZE_HINT](): SizeHint {
    const [lower, upper] = this.source ? (this.source[SIZE_HINT]?.() ?? [0, Infinity]) : [0, 0];
    const held = this.again ? 1 : 0;
    const [least, most] = [2 * lower + held, 2 * upper + held];
    if (most <= Number.MAX_SAFE_INTEGER || least === Infinity) return [least, most];
    return [Math.min(least, Number.MAX_SAFE_INTEGER), Infinity];
  }

  return(): IteratorResult<T> {
    const { source } = this;
    this.source = this.again = undefined;
    source?.return?.();
    return { value: undefined, done: true };
  }
}
