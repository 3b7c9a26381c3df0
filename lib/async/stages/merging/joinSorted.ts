import { Join, JoinInput, type Pair } from "../../../common/ordering/join.js";
import { kindOf, type Joined, type JoinKind } from "../../../common/ordering/joinKind.js";
import type { Ordered } from "../../../common/ordering/order.js";
import { checkFunction } from "../../../core/checks.js";
import { isEnd, type Side } from "../../../core/cursor.js";
import { closeAll } from "../../core/closing.js";
import { AsyncCursor, Ending, type Pulled } from "../../core/cursor.js";
import { Mapped } from "../../core/cursors/sift.js";
import { openAll } from "../../core/pipeline.js";
import { checkSource } from "../../core/sourceChecks.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, Source } from "../../core/types.js";
import { isWait } from "../../core/wait.js";

/**
 * Joins the source with `right`, both sorted by their keys in natural order. It yields `[left, right]` for every pair
 * with equal keys. The kinds `"left"` and `"full"` also yield the items without a partner beside `undefined`. A key that
 * is `null`, `undefined` or NaN, or has such a part, matches nothing.
 *
 * Cost: one call of a key for each item. It holds the items of `right` that share one key. The sources are pulled one
 * at a time; `prefetch` lets them work together.
 *
 * @throws TypeError if `right` is no source, or a key is no function.
 * @throws RangeError if `kind` is unknown, and at the pull that meets a key less than the one before it.
 * @example
 * await pipe([2, 3], joinSorted(["a", "to"], (n) => n, async (word) => word.length), collect); // => [[2, "to"]]
 * @category Merging
 */
export function joinSorted<L, R, Kind extends JoinKind = "inner">(
  right: Source<R>,
  leftKey: (item: L) => Awaitable<Ordered>,
  rightKey: (item: R) => Awaitable<Ordered>,
  options?: { readonly kind?: Kind | undefined },
): <U extends L>(source: Source<U> & Source<L>) => AsyncIterable<Joined<U, R, Kind>>;
export function joinSorted<T>(
  right: Source<T>,
  leftKey: (item: T) => unknown,
  rightKey: (item: T) => unknown,
  options?: unknown,
): (source: Source<T>) => AsyncIterable<unknown> {
  checkSource("joinSorted", right, "right");
  checkFunction("joinSorted", "leftKey", leftKey);
  checkFunction("joinSorted", "rightKey", rightKey);
  const kind = kindOf(options);
  return stage({ name: "joinSorted", others: [right] }, (source, open) => {
    const [lefts, rights] = openAll([source, right], open);
    return new JoinSorted(new Mapped(lefts!, leftKey, keyed), new Mapped(rights!, rightKey, keyed), new Join(kind));
  });
}

interface Keyed<T> {
  readonly key: unknown;
  readonly item: T;
}

function keyed<T>(key: unknown, item: T): Keyed<T> {
  return { key, item };
}

class JoinSorted<T> extends AsyncCursor<Pair<T, T>> {
  private ending: Ending | undefined = undefined;

  constructor(
    private readonly left: AsyncCursor<Keyed<T>>,
    private readonly right: AsyncCursor<Keyed<T>>,
    private readonly join: Join<T, T>,
  ) {
    super();
  }

  pull(): Pulled<Pair<T, T>> {
    const { join } = this;
    while (!this.ending) {
      const next = join.next();
      if (isEnd(next)) {
        this.ending = new Ending(this.close());
      } else if (next instanceof JoinInput) {
        const entry = (next === join.left ? this.left : this.right).pull();
        if (isWait(entry)) return entry;
        if (isEnd(entry)) next.end();
        else next.put(entry.key, entry.item);
      } else {
        return next;
      }
    }
    return this.ending.pull();
  }

  override bound(side: Side): number {
    return this.ending ? 0 : this.join.bound(side, this.left, this.right);
  }

  override isWatched(): boolean {
    return true;
  }

  override close(): Awaitable<unknown> {
    return this.ending ? this.ending.close() : closeAll([this.left, this.right]);
  }
}
