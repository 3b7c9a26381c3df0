import { pick, UNREACHABLE, type Scheme, type Walk } from "./scheme.js";

/** `k` different items of one pool, or all of them, in every order. */
export function orderings(k?: number): Scheme {
  return {
    count: ([size]) => countOrderings(size as number, k),
    walk: ([pool = []]) => new Ordering(pool, k ?? pool.length),
  };
}

function countOrderings(size: number, k: number = size): bigint {
  if (k > size) return 0n;
  let count = 1n;
  for (let place = 0; place < k && count < UNREACHABLE; place++) count *= BigInt(size - place);
  return count;
}

class Ordering<T> implements Walk<T> {
  /** The indexes in use, and after them the others in ascending order. */
  private readonly order: Uint32Array;
  /** For each place, how many of the indexes after it are smaller: the digits of the rank. */
  private readonly digits: Uint32Array;

  constructor(
    private readonly pool: readonly T[],
    private readonly k: number,
  ) {
    this.order = new Uint32Array(pool.length);
    this.digits = new Uint32Array(Math.min(k, pool.length));
  }

  seek(rank: bigint): void {
    const { order, digits } = this;
    digits.fill(0);
    for (let place = this.k - 1; rank > 0; place--) {
      const choices = BigInt(order.length - place);
      digits[place] = Number(rank % choices);
      rank /= choices;
    }
    for (let index = 0; index < order.length; index++) order[index] = index;
    digits.forEach((digit, place) => {
      const chosen = order[place + digit] as number;
      order.copyWithin(place + 1, place, place + digit)[place] = chosen;
    });
  }

  step(): void {
    const { order, digits } = this;
    for (let place = this.k - 1; ; place--) {
      const current = order[place] as number;
      let target = place + ++(digits[place] as number);
      if (target < order.length) {
        order[place] = order[target] as number;
        order[target] = current;
        return;
      }
      // This place has reached its largest index. Moving that index to the end leaves the rest in ascending order.
      for (target = place; target < order.length - 1; target++) order[target] = order[target + 1] as number;
      order[target] = current;
      digits[place] = 0;
    }
  }

  read(): T[] {
    return pick(this.pool, this.order, this.k);
  }
}
