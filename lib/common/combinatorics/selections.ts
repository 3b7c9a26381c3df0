import { pick, UNREACHABLE, type Scheme, type Walk } from "./scheme.js";

/** The least distance between two indexes of a selection: 0 if an item may be taken again, else 1. */
type Gap = 0 | 1;

/** `k` items of one pool, in the pool's order. */
export function selections(k: number, gap: Gap): Scheme {
  return {
    count: ([size]) => countSelections(slackOf(size as number, k, gap), k),
    walk: ([pool = []]) => new Selection(pool, k, gap),
  };
}

/** Any number of different items of one pool, the smaller selections first. */
export function subsets(): Scheme {
  return {
    count: ([size]) => 1n << BigInt(Math.min(size as number, Math.ceil(Math.log2(UNREACHABLE)))),
    walk: ([pool = []]) => new Subset(pool, 0, 1),
  };
}

/** How far each index can rise above its least value. A selection is `k` such rises that never decrease. */
function slackOf(size: number, k: number, gap: Gap): number {
  return size - (gap ? k : 1);
}

/** The binomial coefficient of `slack + k` over `k`. It at least doubles with each turn of the loop. */
function countSelections(slack: number, k: number): bigint {
  if (slack < 0 && k > 0) return 0n;
  const larger = BigInt(Math.max(slack, k));
  const smaller = Math.min(slack, k);
  let count = 1n;
  for (let turn = 1n; turn <= smaller && count < UNREACHABLE; turn++) count = (count * (larger + turn)) / turn;
  return count;
}

class Selection<T> implements Walk<T> {
  private readonly indexes: number[] = [];

  constructor(
    protected readonly pool: readonly T[],
    protected k: number,
    private readonly gap: Gap,
  ) {}

  seek(rank: bigint): void {
    const { indexes, k, gap } = this;
    const slack = slackOf(this.pool.length, k, gap);
    // At this rank only the last `moved` places have changed. Ignoring the others keeps every count close to the rank.
    let moved = 0;
    while (countSelections(slack, moved) <= rank) moved++;
    let later = countSelections(slack, moved) - 1n - rank;
    let rise = 0;
    for (let place = 0; place < k; place++) {
      const places = k - place;
      if (places <= moved) {
        // Bisects for the least rise such that all selections with a higher one come later.
        for (let most = slack; rise < most;) {
          const middle = Math.floor((rise + most) / 2);
          if (countSelections(slack - middle - 1, places) > later) rise = middle + 1;
          else most = middle;
        }
        later -= countSelections(slack - rise - 1, places);
      }
      indexes[place] = rise + place * gap;
    }
  }

  /** At the last selection, returns false and does not move. */
  step(): boolean {
    const { indexes, k, gap } = this;
    const slack = slackOf(this.pool.length, k, gap);
    let place = k - 1;
    while (place >= 0 && indexes[place] === slack + place * gap) place--;
    if (place < 0) return false;
    for (let index = (indexes[place] as number) + 1; place < k; index += gap) indexes[place++] = index;
    return true;
  }

  read(): T[] {
    return pick(this.pool, this.indexes, this.k);
  }
}

class Subset<T> extends Selection<T> {
  override seek(rank: bigint): void {
    this.k = 0;
    for (let count; (count = countSelections(this.pool.length - this.k, this.k)) <= rank; this.k++) rank -= count;
    super.seek(rank);
  }

  override step(): boolean {
    if (!super.step()) {
      this.k++;
      super.seek(0n);
    }
    return true;
  }
}
