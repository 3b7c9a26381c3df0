import { UNREACHABLE, type Scheme, type Walk } from "./scheme.js";

/** One item from each pool. */
export function tuples(): Scheme {
  return {
    count: (sizes) => sizes.reduce((count, size) => (count < UNREACHABLE || !size ? count * BigInt(size) : count), 1n),
    walk: (pools) => new Odometer(pools),
  };
}

class Odometer<T> implements Walk<T> {
  private readonly indexes: number[];

  constructor(private readonly pools: readonly (readonly T[])[]) {
    this.indexes = pools.map(() => 0);
  }

  seek(rank: bigint): void {
    const { indexes, pools } = this;
    for (let place = pools.length; place-- > 0;) {
      const size = BigInt((pools[place] as T[]).length);
      indexes[place] = Number(rank % size);
      rank /= size;
    }
  }

  step(): void {
    const { indexes, pools } = this;
    for (let place = pools.length - 1; ++(indexes[place] as number) === (pools[place] as T[]).length;) {
      indexes[place--] = 0;
    }
  }

  read(): T[] {
    return this.pools.map((pool, place) => pool[this.indexes[place] as number] as T);
  }
}
