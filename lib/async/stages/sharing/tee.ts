import { checkRoom } from "../../../common/buffers/checkRoom.js";
import { checkOptions } from "../../../common/checks/options.js";
import { checkCount } from "../../../core/checks.js";
import { isEnd } from "../../../core/cursor.js";
import { LOCKSTEP, type Trait } from "../../../core/traits.js";
import { pulled, type Pulled } from "../../core/cursor.js";
import { checkSource } from "../../core/sourceChecks.js";
import type { Task } from "../../core/task.js";
import type { Awaitable, Source } from "../../core/types.js";
import { Bell, type Wait } from "../../core/wait.js";
import { Stepper, type AsyncHandle } from "../../handles/iter.js";
import { checkCapacity } from "../concurrency/checks.js";
import { SharedSource, Sharer } from "./sharedSource.js";

/** The result of {@link tee}: a tuple if `N` is a literal up to 16, and otherwise an array. */
export type Branches<T, N extends number, Made extends unknown[] = []> = number extends N
  ? AsyncHandle<T>[]
  : N extends Made["length"]
    ? Made
    : Made["length"] extends 16
      ? AsyncHandle<T>[]
      : Branches<T, N, [...Made, AsyncHandle<T>]>;

/**
 * {@inheritDoc} The branches may be read at the same time.
 *
 * The `buffer` option makes a branch wait while it is that many items ahead of the slowest open branch. By default no
 * branch waits. With a `buffer`, read the branches at the same time, and close any branch that you do not read to its
 * end.
 *
 * @throws TypeError if `options` is not an object.
 * @throws RangeError {@inheritDoc} Also if `buffer` is neither a positive integer nor Infinity.
 * @example
 * const [left, right] = pipe([1, 2, 3], tee(2, { buffer: 2 }));
 * await Promise.all([sum(left), count(right)]); // => [6, 3]
 */
export function tee<N extends number>(
  n: N,
  options?: { readonly buffer?: number | undefined },
): <T>(source: Source<T>) => Branches<T, N>;
export function tee(
  n: number,
  options: { readonly buffer?: number | undefined } = {},
): <T>(source: Source<T>) => AsyncHandle<T>[] {
  checkCount("tee", "n", n);
  checkOptions("tee", options, "{ buffer: 16 }");
  const { buffer = Infinity } = options;
  checkCapacity("tee", "buffer", buffer);
  return <T>(source: Source<T>) => {
    checkSource("tee", source);
    const leash = buffer < Infinity ? new Leash(buffer, n) : undefined;
    const trunk: Trunk<T> = { open: n, last: { index: 0, item: undefined, next: undefined }, leash };
    const shared = new SharedSource<T>("tee", source, (item) => {
      trunk.last = trunk.last.next = { index: trunk.last.index + 1, item, next: undefined };
    });
    return Array.from({ length: n }, () => new Stepper(new Branch(shared, trunk, trunk.last)));
  };
}

/** What the branches have in common. */
interface Trunk<T> {
  /** How many branches are open. */
  open: number;
  last: Link<T>;
  readonly leash: Leash | undefined;
}

/** Links point forward only, so an item is garbage once the slowest branch has left it behind. */
interface Link<T> {
  readonly index: number;
  readonly item: T | undefined;
  next: Link<T> | undefined;
}

class Branch<T> extends Sharer<T> {
  /** @param link The link of the item last taken. */
  constructor(
    shared: SharedSource<T>,
    private readonly trunk: Trunk<T>,
    private link: Link<T>,
  ) {
    super(shared);
  }

  override pull(): Pulled<T> {
    return this.trunk.leash?.holdBack(this.link.index) ?? super.pull();
  }

  override *advance(n: number): Task<number> {
    const { shared, trunk } = this;
    if (trunk.open > 1 && !trunk.leash) checkRoom("tee", shared, n - this.behind());
    for (let passed = 0; passed < n; passed++) {
      const source = trunk.open === 1 && this.behind() === 0 && shared.direct();
      if (source) return passed + (yield* source.advance(n - passed));
      if (isEnd(yield* pulled(this))) return passed;
    }
    return n;
  }

  override has(trait: Trait): boolean {
    return trait === LOCKSTEP ? !!this.trunk.leash && this.trunk.open > 1 : super.has(trait);
  }

  override close(): Awaitable<unknown> {
    this.trunk.leash?.leave(this.link.index);
    return --this.trunk.open === 0 && this.shared.close();
  }

  protected behind(): number {
    return this.trunk.last.index - this.link.index;
  }

  protected take(): T {
    this.trunk.leash?.step(this.link.index);
    return (this.link = this.link.next!).item as T;
  }
}

/** Keeps the branches within `length` items of the slowest. A place is the number of items that a branch has taken. */
class Leash {
  /** How many open branches there are at each place. */
  private readonly counts = new Map<number, number>();
  private slowest = 0;
  private readonly waiting: Bell[] = [];

  constructor(
    private readonly length: number,
    branches: number,
  ) {
    this.counts.set(0, branches);
  }

  holdBack(place: number): Wait | undefined {
    if (place - this.slowest < this.length) return undefined;
    const bell = new Bell();
    this.waiting.push(bell);
    return bell.wait();
  }

  step(place: number): void {
    this.counts.set(place + 1, (this.counts.get(place + 1) ?? 0) + 1);
    this.leave(place);
  }

  leave(place: number): void {
    const { counts } = this;
    const others = (counts.get(place) as number) - 1;
    if (others > 0) return void counts.set(place, others);
    counts.delete(place);
    if (place > this.slowest) return;
    while (counts.size > 0 && !counts.has(this.slowest)) this.slowest++;
    // Rings in a microtask, because the branch that made room is in the middle of its own step.
    for (const bell of this.waiting.splice(0)) void Promise.resolve().then(bell.ring);
  }
}
