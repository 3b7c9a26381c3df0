import type { Side } from "../../core/bounds.js";
import { drain } from "../../core/chunking.js";
import { closeAll } from "../../core/closing.js";
import { Cursor, END, type End, type Tail } from "../../core/cursor.js";
import { failCount } from "../../core/exhaust.js";
import { saturate } from "../arithmetic/sizes.js";
import { boundOf, UNREACHABLE, type Scheme, type Walk } from "./scheme.js";

/** Up to this distance, stepping is cheaper than a seek, which uses bigints. */
const SHORT_WAY = 32;

/**
 * Buffers its sources when first needed, and yields their arrangements. An advance only counts. The next pull seeks.
 */
export class Arrangements<T> extends Cursor<T[]> {
  private walk: Walk<T> | undefined = undefined;
  private total = 0n;
  // The next rank is `passed + pulled`, and `limit` is `total - passed`, so that a plain pull needs no bigint.
  private passed = 0n;
  private pulled = 0;
  private limit = 0;
  /** How many steps the walk is behind the next item. */
  private way = Infinity;

  constructor(
    private readonly name: string,
    private readonly sources: readonly Cursor<T>[],
    private readonly scheme: Scheme,
  ) {
    super();
  }

  pull(): T[] | End {
    const walk = this.prepare();
    if (this.pulled >= this.limit) return END;
    if (this.way > SHORT_WAY) walk.seek(this.passed + BigInt(this.pulled));
    else while (this.way-- > 0) walk.step();
    this.way = 1;
    this.pulled++;
    return walk.read();
  }

  override advance(n: number): number {
    this.prepare();
    const count = Math.min(n, Number(this.left()));
    this.pass(BigInt(count));
    return count;
  }

  override bound(side: Side): number {
    if (this.walk) return saturate(Number(this.left()), side);
    const bounds = this.sources.map((source) => source.bound(side));
    return boundOf(this.scheme, bounds, side);
  }

  override tail({ name, count }: Tail): Cursor<T[]> {
    this.prepare();
    if (this.total >= UNREACHABLE) failCount(name);
    if (this.left() > count) this.pass(this.left() - BigInt(count));
    return this;
  }

  override close(): void {
    closeAll(this.sources);
  }

  private left(): bigint {
    return this.total - this.passed - BigInt(this.pulled);
  }

  private pass(count: bigint): void {
    this.passed += count;
    this.way += Number(count);
    this.limit = Number(this.total - this.passed);
  }

  private prepare(): Walk<T> {
    if (this.walk) return this.walk;
    const pools = this.sources.map((source) => drain(source, this.name));
    this.total = this.scheme.count(pools.map((pool) => pool.length));
    this.limit = Number(this.total);
    return (this.walk = this.scheme.walk(pools));
  }
}
