import { saturate } from "../../common/arithmetic/sizes.js";
import type { AnyValue } from "../../common/types.js";
import { UPPER, type Side } from "../../core/bounds.js";
import { checkFunction, isIterable, MAX_COUNT } from "../../core/checks.js";
import { closeAll } from "../../core/closing.js";
import { isEnd, type Cursor, type Reducer } from "../../core/cursor.js";
import { ArrayCursor, EMPTY, takeArray } from "../../core/cursors/arrayCursor.js";
import { Parts } from "../../core/cursors/parts.js";
import type { StagePlan } from "../../core/pipeline.js";
import { preview } from "../../core/preview.js";
import { withBack } from "../../core/reading/backEnd.js";
import { isPlainArray, openPart, type ItemOfPart, type Part } from "../../core/reading/openPart.js";
import type { Unreached } from "../../core/reading/unreached.js";
import { stage } from "../../core/stage.js";
import { BACK_END, EFFECTS, FRONT_PRIORITY, type Trait } from "../../core/traits.js";

/**
 * Calls `f` with each item and yields the items of the part that it returns, one level deep. A part is an iterable or a
 * bare iterator, but not a string. When you read from the back, a part without a back end is buffered.
 *
 * Cost: one call of `f` for each item of the source. An advance is one advance of each part that it reaches.
 *
 * @throws TypeError if `f` is not a function, and on reaching a part that is a string or is not iterable.
 * @example
 * pipe([1, 2], flatMap((x) => [x, -x]), collect); // => [1, -1, 2, -2]
 * pipe(range(1000), flatMap(() => range(1e12)), nth(5e14 + 7)); // => 7
 * @category Mapping
 */
export function flatMap<T, P extends Part<AnyValue>>(
  f: (item: T) => P,
): (source: Iterable<T>) => Iterable<ItemOfPart<P>>;
export function flatMap<T>(f: (item: T) => Part): (source: Iterable<T>) => Iterable<unknown> {
  checkFunction("flatMap", "f", f);
  return stage(FLAT_MAP, f);
}

const FLAT_MAP: StagePlan<(item: never) => Part> = {
  name: "flatMap",
  make: (source, open, f) => new FlatMap("flatMap", open(source), f),
};

export class FlatMap<T, U> extends Parts<U> {
  protected head: Cursor<U> = EMPTY;
  protected rear: Cursor<U> = EMPTY;
  protected closed = false;

  constructor(
    private readonly name: string,
    private readonly source: Cursor<T>,
    private readonly f = itself as (item: T) => Part<U>,
    private readonly unreached?: Unreached,
  ) {
    super();
  }

  override chunk(n: number, _expected: number, back?: boolean): U[] | undefined {
    const isUnread = this.head === EMPTY && this.rear === EMPTY;
    return back || n < MAX_COUNT || !isUnread ? undefined : this.fold<U[]>([], append);
  }

  override fold<A>(init: A, reducer: Reducer<A, U>): A {
    const { name, source, f, unreached } = this;
    const array = takeArray(source);
    let accumulator = init;
    for (let at = 0, item; !this.closed && !isEnd((item = at < array.length ? array[at++]! : source.pull()));) {
      if (unreached) unreached.front++;
      const part = f === itself ? (item as Part<U>) : f(item);
      if (isPlainArray(part)) {
        for (let index = 0; index < part.length; index++) accumulator = reducer(accumulator, part[index] as U);
      } else {
        const head = (this.head = openPart(name, part));
        for (let inner; !isEnd((inner = head.pull()));) accumulator = reducer(accumulator, inner);
      }
    }
    return accumulator;
  }

  override bound(side: Side): number {
    if (side === UPPER && this.source.bound(side) > 0) return Infinity;
    return saturate(this.head.bound(side) + this.rear.bound(side), side);
  }

  override has(trait: Trait): boolean {
    if (trait === EFFECTS) return this.hasEffects();
    return trait === BACK_END || trait === FRONT_PRIORITY ? this.source.has(trait) : super.has(trait);
  }

  override close(): void {
    this.closed = true;
    closeAll([this.head, this.rear, this.unreached, this.source]);
  }

  protected openPart(back?: boolean): Cursor<U> | undefined {
    const { name, source, f, unreached } = this;
    const item = source.pull(back);
    if (isEnd(item)) return undefined;
    if (unreached) unreached[back ? "back" : "front"]++;
    const part = openPart(name, f(item));
    // Store the part in `rear` first, so that it is closed if buffering it throws.
    return back ? withBack(name, (this.rear = part)) : part;
  }

  protected override opposite(back?: boolean): Cursor<U> {
    return back ? (this.head = withBack(this.name, this.head)) : this.rear;
  }

  /** Parts can be inspected without consuming the source only if the source is an array. */
  private hasEffects(): boolean {
    const { source, f } = this;
    if (f !== itself || !(source instanceof ArrayCursor)) return true;
    return (
      this.head.has(EFFECTS) ||
      this.rear.has(EFFECTS) ||
      !Array.from(source.source as ArrayLike<unknown>).every((part) => isPlainArray(part) || isOpenFromBack(part))
    );
  }
}

function append<T>(items: T[], item: T): T[] {
  items[items.length] = item;
  return items;
}

function itself(part: unknown): unknown {
  return part;
}

function isOpenFromBack(part: unknown): boolean {
  if (typeof part !== "object" || !isIterable(part)) return false;
  const known = preview(part);
  return known.has(BACK_END) && !known.has(EFFECTS);
}
