import { checkRoom } from "../../../common/buffers/checkRoom.js";
import { checkCount } from "../../../core/checks.js";
import { isEnd } from "../../../core/cursor.js";
import { pulled } from "../../core/cursor.js";
import { checkSource } from "../../core/sourceChecks.js";
import type { Task } from "../../core/task.js";
import type { Awaitable, Source } from "../../core/types.js";
import { Stepper, type AsyncHandle } from "../../handles/iter.js";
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
 * Splits a source into `n` one-shot branches, which may be read at the same time. The source is closed with the last of
 * them.
 *
 * Cost: it buffers the gap between the fastest and the slowest open branch. The last one open advances the source
 * directly.
 *
 * @throws RangeError if `n` is not a non-negative integer.
 * @example
 * const [left, right] = pipe([1, 2, 3], tee(2));
 * await Promise.all([sum(left), count(right)]); // => [6, 3]
 * @category Sharing
 */
export function tee<N extends number>(n: N): <T>(source: Source<T>) => Branches<T, N>;
export function tee(n: number): <T>(source: Source<T>) => AsyncHandle<T>[] {
  checkCount("tee", "n", n);
  return <T>(source: Source<T>) => {
    checkSource("tee", source);
    const trunk: Trunk<T> = { open: n, last: { index: 0, item: undefined, next: undefined } };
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
}

/** Links point forward only, so an item is garbage once the slowest branch has left it behind. */
interface Link<T> {
  readonly index: number;
  readonly item: T | undefined;
  next: Link<T> | undefined;
}

class Branch<T> extends Sharer<T> {
  /** @param link That of the item last taken. */
  constructor(
    shared: SharedSource<T>,
    private readonly trunk: Trunk<T>,
    private link: Link<T>,
  ) {
    super(shared);
  }

  override *advance(n: number): Task<number> {
    const { shared, trunk } = this;
    if (trunk.open > 1) checkRoom("tee", shared, n - this.behind());
    for (let passed = 0; passed < n; passed++) {
      const source = trunk.open === 1 && this.behind() === 0 && shared.direct();
      if (source) return passed + (yield* source.advance(n - passed));
      if (isEnd(yield* pulled(this))) return passed;
    }
    return n;
  }

  override close(): Awaitable<unknown> {
    return --this.trunk.open === 0 && this.shared.close();
  }

  protected behind(): number {
    return this.trunk.last.index - this.link.index;
  }

  protected take(): T {
    return (this.link = this.link.next!).item as T;
  }
}
