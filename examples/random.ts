// A seeded random generator that jumps ahead in O(log n), so that workers can share one sequence without overlap.
import { collect, pipe, SIZE_HINT, skip, take, type Advanceable, type SizeHint, type SizeHinted } from "stridewise";
import { isMain } from "./isMain.ts";

// A linear congruential generator modulo 2^64, with Knuth's MMIX constants. It is not for secrets.
const MULTIPLIER = 6364136223846793005n;
const INCREMENT = 1442695040888963407n;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);

/** Numbers from 0 up to 1, without end. */
export class Random implements IterableIterator<number>, Advanceable, SizeHinted {
  private state: bigint;

  constructor(seed: number) {
    this.state = wrap(BigInt(seed));
  }

  next(): IteratorResult<number> {
    this.state = wrap(this.state * MULTIPLIER + INCREMENT);
    // The high bits are the good ones.
    return { value: Number(this.state >> 11n) / 2 ** 53, done: false };
  }

  /**
   * Two steps of `x * a + c` equal one step of `x * a² + (a + 1) * c`, so a jump takes one step for each bit of `n`.
   */
  [Symbol.advanceBy](n: number): number {
    let multiplier = MULTIPLIER;
    let increment = INCREMENT;
    for (let bits = BigInt(n); bits > 0n; bits >>= 1n) {
      if (bits & 1n) this.state = wrap(this.state * multiplier + increment);
      increment = wrap((multiplier + 1n) * increment);
      multiplier = wrap(multiplier * multiplier);
    }
    return n;
  }

  /** An endless size hint makes `collect` throw instead of hanging. */
  [SIZE_HINT](): SizeHint {
    return [Infinity, Infinity];
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** One worker's part of the sequence: a trillion numbers. The numbers before that part are never computed. */
export function streamFor(seed: number, worker: number): Iterable<number> {
  return pipe(new Random(seed), skip(worker * 1e12), take(1e12));
}

if (isMain(import.meta.url)) {
  for (const worker of [0, 1, 9000]) console.log(`Worker ${worker}:`, pipe(streamFor(42, worker), take(3), collect));
}
