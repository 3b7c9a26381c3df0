import { layFlat, WaitingSizes } from "../../common/arithmetic/chaining.js";
import { saturate } from "../../common/arithmetic/sizes.js";
import type { ItemOf } from "../../common/types.js";
import { LOWER_WITHOUT_CALLBACK, type Side } from "../../core/bounds.js";
import { MAX_COUNT } from "../../core/checks.js";
import { chunkOf } from "../../core/chunking.js";
import { closeAll } from "../../core/closing.js";
import type { Cursor, End } from "../../core/cursor.js";
import { EMPTY, takeArray, withoutHoles } from "../../core/cursors/arrayCursor.js";
import { Parts } from "../../core/cursors/parts.js";
import { open, Pipeline, type StagePlan } from "../../core/pipeline.js";
import { inputsOf } from "../../core/plan.js";
import { preview, type Preview } from "../../core/preview.js";
import { checkSources } from "../../core/reading/openAll.js";
import { isPlainArray } from "../../core/reading/openPart.js";
import { abortUnreached, Unreached } from "../../core/reading/unreached.js";
import { isReliedOn, reliedSize } from "../../core/reliance.js";
import { stage } from "../../core/stage.js";
import { BACK_END, isBackEnd, SKIPS, type Trait } from "../../core/traits.js";

/**
 * Yields the source's items, and then the items of each of `others`.
 *
 * Each part is opened only when it is reached. Until then, a later part that reads a custom iterable has no size and no
 * back end, unless that iterable is marked {@link REUSABLE}. An early exit or an error also closes each later part that
 * is an iterator, or a pipeline over one. Wrap a part in `byRef` to keep it open.
 *
 * Cost: O(1) for each item and for each part, however often a chain was extended. An advance is one advance of each
 * part that it reaches.
 *
 * @throws TypeError if one of `others` is not iterable.
 * @example
 * pipe([1, 2], chain([3], range(4, 6)), collect); // => [1, 2, 3, 4, 5]
 * @category Combining
 */
export function chain<Others extends readonly Iterable<unknown>[]>(
  ...others: Others
): <T>(source: Iterable<T>) => Iterable<T | ItemOf<Others[number]>>;
export function chain(...others: Iterable<unknown>[]): (source: Iterable<unknown>) => Iterable<unknown> {
  checkSources("chain", "others", others);
  return stage(CHAIN, others);
}

export const CHAIN: StagePlan<readonly Iterable<unknown>[]> = {
  name: "chain",
  combines: true,
  appends: true,
  passesSkips: true,
  make(source, open, others) {
    const parts = partsOf(source) || others.some(partsOf) ? layFlat([source, ...others], partsOf) : [source, ...others];
    try {
      return new Chain(open(parts.shift() as Iterable<unknown>), parts);
    } catch (error) {
      abortUnreached(parts, error);
    }
  },
};

function partsOf(part: Iterable<unknown>): readonly Iterable<unknown>[] | undefined {
  return part instanceof Pipeline && part.plan.appends ? inputsOf(part) : undefined;
}

class Chain<T> extends Parts<T> {
  protected rear: Cursor<T> = EMPTY;
  protected closed = false;
  private front = 0;
  private limit: number;
  /** What is left of the reader's limit hint. */
  private wanted = Infinity;
  /** Whether a step counts back from this chain's size. If so, each later part is told when it is opened. */
  private isReliedOn = false;
  private waiting: WaitingSizes | undefined = undefined;

  constructor(
    protected head: Cursor<T>,
    private readonly parts: readonly Iterable<T>[],
  ) {
    super();
    this.limit = parts.length;
  }

  override pull(back?: boolean): T | End {
    const item = super.pull(back);
    if (!back) this.wanted--;
    return item;
  }

  override advance(n: number, back?: boolean): number {
    const passed = super.advance(n, back);
    if (!back) this.wanted -= passed;
    return passed;
  }

  override chunk(n: number, _expected: number, back?: boolean): T[] | undefined {
    if (back || n < MAX_COUNT || this.rear !== EMPTY || !this.hasFewArrays()) return undefined;
    const head = takeArray(this.head);
    const first = head.length > 0 ? head : chunkOf(this.head, n, 0);
    const rest = this.parts.slice(this.front, this.limit) as T[][];
    this.front = this.limit;
    return withoutHoles(([] as T[]).concat(first, ...rest));
  }

  override bound(side: Side): number {
    if (side === LOWER_WITHOUT_CALLBACK) return saturate(this.knownSize(), side);
    this.isReliedOn ||= isReliedOn;
    if (!this.waiting && this.hasFewArrays()) {
      let size = this.head.bound(side) + this.rear.bound(side);
      for (let index = this.front; index < this.limit; index++) size += (this.parts[index] as T[]).length;
      return saturate(size, side);
    }
    this.waiting ??= new WaitingSizes(this.front, this.limit, (index) => preview(this.parts[index] as Iterable<T>));
    return saturate(this.head.bound(side) + this.waiting.bound(side) + this.rear.bound(side), side);
  }

  override hintLimit(n: number): void {
    this.head.hintLimit((this.wanted = n));
  }

  override has(trait: Trait): boolean {
    if (trait === SKIPS) return true;
    if (!isBackEnd(trait)) return this.rest().some((part) => part.has(trait));
    if (!this.head.has(trait) || !this.behindHead().every((part) => part.has(trait))) return false;
    return trait === BACK_END || this.knownSize() <= MAX_COUNT;
  }

  override close(): void {
    const rest = this.front < this.limit ? new Unreached(this.parts.slice(this.front, this.limit)).takeOpen() : [];
    this.limit = this.front;
    if (rest.length === 0) super.close();
    else closeAll([{ close: () => super.close() }, ...rest]);
  }

  protected openPart(back: boolean | undefined, passed: number): Cursor<T> | undefined {
    if (this.front === this.limit) return undefined;
    const index = back ? --this.limit : this.front++;
    this.waiting?.tally(index, -1);
    const part = open(this.parts[index] as Iterable<T>);
    // Store the part first, so that it is closed if a hint throws.
    this[back ? "rear" : "head"] = part;
    if (this.isReliedOn) reliedSize(part);
    if (!back && this.wanted > passed) part.hintLimit(this.wanted - passed);
    return part;
  }

  /** Whether the parts are a few arrays, the usual case. Arrays need no preview, and can be copied whole. */
  private hasFewArrays(): boolean {
    return this.parts.length <= 4 && this.parts.every(isPlainArray);
  }

  private knownSize(): number {
    return this.rest().reduce((size, part) => size + part.bound(LOWER_WITHOUT_CALLBACK), 0);
  }

  private rest(): Preview[] {
    return [this.head, ...this.behindHead()];
  }

  private behindHead(): Preview[] {
    return [...this.parts.slice(this.front, this.limit).map((part) => preview(part)), this.rear];
  }
}
