import type { Side } from "../../../core/bounds.js";
import { checkFunction } from "../../../core/checks.js";
import { isEnd } from "../../../core/cursor.js";
import { EFFECTS, type Trait } from "../../../core/traits.js";
import { Join, JoinInput, type Pair } from "../../../ordering/join.js";
import type { Joined, JoinKind } from "../../../ordering/joinKind.js";
import { settingsOf } from "../../../ordering/joinOptions.js";
import { checkAnswer, givenJoinOrder, naturalJoinOrder, type JoinOrder } from "../../../ordering/joinOrder.js";
import type { Ordered } from "../../../ordering/order.js";
import { closeAll } from "../../core/closing.js";
import { AsyncCursor, Ending, type Pulled } from "../../core/cursor.js";
import { Mapped } from "../../core/cursors/sift.js";
import { openAll } from "../../core/pipeline.js";
import { checkSource } from "../../core/sourceChecks.js";
import { stage } from "../../core/stage.js";
import type { AsyncComparator, Awaitable, Source } from "../../core/types.js";
import { isWait, Slot, type Wait } from "../../core/wait.js";

/**
 * Cost: {@inheritDoc} The sources are pulled one at a time. To read them concurrently, apply `prefetch` to each.
 * @example
 * await pipe([2, 3], joinSorted(["a", "to"], (n) => n, async (word) => word.length), collect); // => [[2, "to"]]
 */
export function joinSorted<L, R, Kind extends JoinKind = "inner", K = unknown>(
  right: Source<R>,
  leftKey: (item: L) => Awaitable<K | null | undefined>,
  rightKey: (item: R) => Awaitable<K | null | undefined>,
  options: {
    readonly kind?: Kind | undefined;
    readonly compare: AsyncComparator<NonNullable<K>>;
    readonly checkOrder?: boolean | undefined;
  },
): <U extends L>(source: Source<U> & Source<L>) => AsyncIterable<Joined<U, R, Kind>>;
export function joinSorted<L, R, Kind extends JoinKind = "inner">(
  right: Source<R>,
  leftKey: (item: L) => Awaitable<Ordered>,
  rightKey: (item: R) => Awaitable<Ordered>,
  options?: {
    readonly kind?: Kind | undefined;
    readonly compare?: undefined;
    readonly checkOrder?: boolean | undefined;
  },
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
  const settings = settingsOf(options, checkFunction);
  return stage(
    { name: "joinSorted", combines: true },
    (source, open) => {
      const [lefts, rights] = openAll([source, right], open);
      const order = settings.compare ? awaitedOrder(settings.compare) : naturalJoinOrder();
      const join = new Join<T, T, Wait>(settings, order, lefts!, rights!);
      return new JoinSorted(new Mapped(lefts!, leftKey, keyed), new Mapped(rights!, rightKey, keyed), join);
    },
    [right],
  );
}

function awaitedOrder(compare: (a: unknown, b: unknown) => unknown): JoinOrder<Wait> {
  const slot = new Slot<unknown>();
  return givenJoinOrder((a, b) => {
    const order = slot.isBusy() ? slot.take() : slot.put(compare(a, b));
    return isWait(order) ? order : checkAnswer(order);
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
    private readonly join: Join<T, T, Wait>,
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
        const source = next === join.left ? this.left : this.right;
        const entry = source.pull();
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
    return this.ending ? 0 : this.join.bound(side);
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }

  override close(): Awaitable<unknown> {
    return this.ending ? this.ending.close() : closeAll([this.left, this.right]);
  }
}
