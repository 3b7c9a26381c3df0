import type { Side } from "../../core/bounds.js";
import { checkSource, checkSyncFunction } from "../../core/checks.js";
import { closeAll } from "../../core/closing.js";
import { Cursor, END, isEnd, type End } from "../../core/cursor.js";
import type { Open } from "../../core/pipeline.js";
import { openAll } from "../../core/reading/openAll.js";
import { stage } from "../../core/stage.js";
import { EFFECTS, type Trait } from "../../core/traits.js";
import { Join, JoinInput, type Pair } from "../../ordering/join.js";
import type { Joined, JoinKind } from "../../ordering/joinKind.js";
import { settingsOf } from "../../ordering/joinOptions.js";
import { checkAnswer, givenJoinOrder, naturalJoinOrder } from "../../ordering/joinOrder.js";
import type { Comparator, Ordered } from "../../ordering/order.js";

type Key<T> = (item: T) => unknown;

/**
 * Joins the source with `right`, and yields `[left, right]` for every pair of items with equal keys. Both must be
 * sorted by their keys in natural order. Pairs come in the order of the source, and then in the order of `right`.
 *
 * With `kind: "left"`, an unmatched item of the source is also yielded, paired with `undefined`. With `kind: "full"`,
 * so are the unmatched items of both sides, in key order. A missing key matches nothing. A key is missing if it is
 * `null`, `undefined` or NaN, or is an array that contains one of those.
 *
 * With `compare`, the keys may be of any type and sorted in any order, such as a database's collation. `compare` is
 * never called with a missing key. Missing keys may come first or last.
 *
 * After the last pair, `joinSorted` reads both sources to their ends, because a key out of order there could be a lost
 * match. It closes a source instead if the source is known to be endless, or if you pass `checkOrder: false`. An early
 * exit, as by `take`, leaves the rest unread and unchecked.
 *
 * Cost: one call of `leftKey` or `rightKey` for each item. It buffers the items of `right` that share one key.
 *
 * @throws TypeError if `right` is not iterable, or if `leftKey`, `rightKey` or `compare` is not a function or is async.
 * @throws RangeError if `kind` is unknown, and when a pull reads a key that is less than the previous key.
 * @example
 * const words = ["a", "to", "be", "four"];
 * pipe([2, 3], joinSorted(words, (n) => n, (word) => word.length), collect); // => [[2, "to"], [2, "be"]]
 * pipe([3, 4], joinSorted(words, (n) => n, (word) => word.length, { kind: "left" }), first); // => [3, undefined]
 * @category Merging
 */
export function joinSorted<L, R, Kind extends JoinKind = "inner", K = unknown>(
  right: Iterable<R>,
  leftKey: (item: L) => K | null | undefined,
  rightKey: (item: R) => K | null | undefined,
  options: {
    readonly kind?: Kind | undefined;
    readonly compare: Comparator<NonNullable<K>>;
    readonly checkOrder?: boolean | undefined;
  },
): <U extends L>(source: Iterable<U> & Iterable<L>) => Iterable<Joined<U, R, Kind>>;
export function joinSorted<L, R, Kind extends JoinKind = "inner">(
  right: Iterable<R>,
  leftKey: (item: L) => Ordered,
  rightKey: (item: R) => Ordered,
  options?: {
    readonly kind?: Kind | undefined;
    readonly compare?: undefined;
    readonly checkOrder?: boolean | undefined;
  },
): <U extends L>(source: Iterable<U> & Iterable<L>) => Iterable<Joined<U, R, Kind>>;
export function joinSorted<T>(
  right: Iterable<T>,
  leftKey: Key<T>,
  rightKey: Key<T>,
  options?: unknown,
): (source: Iterable<T>) => Iterable<unknown> {
  checkSource("joinSorted", right, "right");
  checkSyncFunction("joinSorted", "leftKey", leftKey);
  checkSyncFunction("joinSorted", "rightKey", rightKey);
  const settings = settingsOf(options, checkSyncFunction);
  const { compare } = settings;
  function make(source: Iterable<T>, open: Open): Cursor<unknown> {
    const order = compare ? givenJoinOrder<never>((a, b) => checkAnswer(compare(a, b))) : naturalJoinOrder();
    const sources = openAll([source, right], open) as Sources<T>;
    return new JoinSorted(sources, leftKey, rightKey, new Join(settings, order, ...sources));
  }
  return stage<unknown[]>({ name: "joinSorted", combines: true, actsEachPass: true, make }, [right]);
}

type Sources<T> = [left: Cursor<T>, right: Cursor<T>];

class JoinSorted<T> extends Cursor<Pair<T, T>> {
  private isDone = false;

  constructor(
    private readonly sources: Sources<T>,
    private readonly leftKey: Key<T>,
    private readonly rightKey: Key<T>,
    private readonly join: Join<T, T>,
  ) {
    super();
  }

  pull(): Pair<T, T> | End {
    const { join, sources } = this;
    while (!this.isDone) {
      const next = join.next();
      if (isEnd(next)) this.close();
      else if (!(next instanceof JoinInput)) return next;
      else if (next === join.left) this.refill(next, sources[0], this.leftKey);
      else this.refill(next, sources[1], this.rightKey);
    }
    return END;
  }

  override bound(side: Side): number {
    return this.isDone ? 0 : this.join.bound(side);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }

  override close(): void {
    if (this.isDone) return;
    this.isDone = true;
    closeAll(this.sources);
  }

  private refill(input: JoinInput<T>, source: Cursor<T>, key: Key<T>): void {
    const item = source.pull();
    if (isEnd(item)) input.end();
    else input.put(key(item), item);
  }
}
