import { saturate } from "../../common/arithmetic/sizes.js";
import { checkRoom } from "../../common/buffers/checkRoom.js";
import { checkCount, checkSource, fail } from "../../core/checks.js";
import type { Side } from "../../core/bounds.js";
import { Cursor, END, isEnd, type End } from "../../core/cursor.js";
import { Stepper, type Handle } from "../../handles/iter.js";
import { SharedSource } from "./sharedSource.js";

/** The result of {@link tee}: a tuple if `N` is a literal up to 16, and otherwise an array. */
export type Branches<T, N extends number, Made extends unknown[] = []> = number extends N
  ? Handle<T>[]
  : N extends Made["length"]
    ? Made
    : Made["length"] extends 16
      ? Handle<T>[]
      : Branches<T, N, [...Made, Handle<T>]>;

/**
 * Splits one pass over the source into `n` branches. Each branch is a {@link Handle} that yields every item and can be
 * read once. The source is opened at the first pull and closed when the last branch closes, so call `return()` on a
 * branch that you will not read. If the source throws, every branch throws that error after the same items.
 *
 * Cost: O(1) for each item. It buffers the items between the slowest open branch and the fastest. An advance produces
 * the items that another branch still needs. If only one branch is open, its advance is one advance of the source.
 *
 * @throws TypeError if you pass the `buffer` option, which only the async `tee` has.
 * @throws RangeError if `n` is not a non-negative integer, or at an advance that is known to buffer more items than an
 * array can hold.
 * @example
 * const [left, right] = pipe(new Set([1, 4, 9]).values(), tee(2));
 * pipe(left, zip(pipe(right, skip(1))), collect); // => [[1, 4], [4, 9]]
 * @category Sharing
 */
export function tee<N extends number>(n: N): <T>(source: Iterable<T>) => Branches<T, N>;
export function tee(n: number, options?: { readonly buffer?: unknown }): <T>(source: Iterable<T>) => Handle<T>[] {
  checkCount("tee", "n", n);
  if (options?.buffer !== undefined) fail(TypeError, "tee", "buffer", "left out", options.buffer, CANNOT_WAIT);
  return <T>(source: Iterable<T>) => {
    checkSource("tee", source);
    const trunk: Trunk<T> = { shared: new SharedSource("tee", source), open: n, linked: 0 };
    const start: Link<T> = { item: undefined, next: undefined };
    return Array.from({ length: n }, () => new Stepper(new Branch(trunk, start)));
  };
}

const CANNOT_WAIT = '; a branch can wait for another only in "stridewise/async"';

/** What the branches have in common. */
interface Trunk<T> {
  readonly shared: SharedSource<T>;
  /** How many branches are open. */
  open: number;
  /** How many items have been put in the list. */
  linked: number;
}

/** Only branches point into the list, so an item can be garbage collected once the slowest branch has read it. */
interface Link<T> {
  readonly item: T | undefined;
  next: Link<T> | undefined;
}

class Branch<T> extends Cursor<T> {
  /** How many of the list's items this branch has taken. */
  private taken = 0;

  /** @param link The link of the last item taken. */
  constructor(
    private readonly trunk: Trunk<T>,
    private link: Link<T>,
  ) {
    super();
  }

  pull(): T | End {
    const { trunk, link } = this;
    if (!link.next) {
      const item = trunk.shared.pull();
      if (isEnd(item)) return END;
      link.next = { item, next: undefined };
      trunk.linked++;
    }
    this.taken++;
    return (this.link = link.next).item as T;
  }

  override advance(n: number): number {
    const { shared, open, linked } = this.trunk;
    const passed = super.advance(Math.min(n, linked - this.taken));
    if (passed === n) return n;
    if (open === 1) return passed + shared.advance(n - passed);
    checkRoom("tee", shared, n - passed);
    return passed + super.advance(n - passed);
  }

  override bound(side: Side): number {
    const { shared, linked } = this.trunk;
    return saturate(linked - this.taken + shared.bound(side), side);
  }

  override close(): void {
    if (--this.trunk.open === 0) this.trunk.shared.close();
  }
}
