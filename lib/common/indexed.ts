import { LOWER, MAX_RESERVED, type Side } from "../core/bounds.js";
import { MAX_COUNT } from "../core/checks.js";
import { Cursor, END, type End } from "../core/cursor.js";
import { BACK_END, isBackEnd, type Trait } from "../core/traits.js";
import { saturate } from "./arithmetic/sizes.js";

/** Item i is `at(i)`, for a length that is a safe integer or Infinity. */
export function indexed<T>(length: number, at: (index: number) => T): Cursor<T> {
  return length < Infinity ? new Indexed(length, at) : new Endless(at);
}

/** The positions from `front` up to `limit`. A subclass turns each position into an item. */
export abstract class Positions<T> extends Cursor<T> {
  protected abstract front: number;
  protected abstract limit: number;

  override advance(n: number, back?: boolean): number {
    const passed = Math.min(n, this.bound());
    if (back) this.limit -= passed;
    else this.front += passed;
    return passed;
  }

  override bound(): number {
    return this.limit - this.front;
  }

  override has(trait: Trait): boolean {
    return isBackEnd(trait) || super.has(trait);
  }
}

/** Item i is `at(i)`. */
export class Indexed<T> extends Positions<T> {
  protected front = 0;

  constructor(
    protected limit: number,
    private readonly at: (index: number) => T,
  ) {
    super();
  }

  pull(back?: boolean): T | End {
    const { at } = this;
    return this.front < this.limit ? at(back ? --this.limit : this.front++) : END;
  }

  override chunk(n: number, _expected: number, back?: boolean): T[] | undefined {
    if (back) return undefined;
    const { at, front } = this;
    const length = this.advance(n);
    const items = new Array<T>(Math.min(length, MAX_RESERVED));
    for (let index = 0; index < length; index++) items[index] = at(front + index);
    return items;
  }
}

const CARRY = 4294967296;

class Endless<T> extends Cursor<T> {
  // The index is `high + low`, and `high` a multiple of 2^32, so that skips past 2^53 add up without rounding.
  private high = 0;
  private low = 0;

  constructor(private readonly at: (index: number) => T) {
    super();
  }

  pull(): T {
    const { at } = this;
    return at(this.high + this.low++);
  }

  override advance(n: number): number {
    const low = this.low + (n % CARRY);
    this.low = low % CARRY;
    this.high += n - (n % CARRY) + (low - this.low);
    return n;
  }

  override bound(): number {
    return Infinity;
  }
}

/** Item i is `at(i)`, counted in bigints for a length that may be past 2^53. Without a length it is endless. */
export class BigIndexed<T> extends Cursor<T> {
  private front = 0n;

  constructor(
    private limit: bigint | undefined,
    private readonly at: (index: bigint) => T,
  ) {
    super();
  }

  pull(back?: boolean): T | End {
    const { at, front } = this;
    return this.advance(1, back) ? at(back ? (this.limit as bigint) : front) : END;
  }

  override advance(n: number, back?: boolean): number {
    const passed = Math.min(n, this.bound(LOWER));
    if (back) this.limit = (this.limit as bigint) - BigInt(passed);
    else this.front += BigInt(passed);
    return passed;
  }

  override bound(side: Side): number {
    if (this.limit === undefined) return Infinity;
    return saturate(Math.min(Number(this.limit - this.front), MAX_COUNT + 1), side);
  }

  override has(trait: Trait): boolean {
    if (!isBackEnd(trait)) return super.has(trait);
    return this.limit !== undefined && (trait === BACK_END || this.limit - this.front <= MAX_COUNT);
  }
}
