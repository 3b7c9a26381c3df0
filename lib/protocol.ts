/**
 * The keys and types of the iterator protocol. Importing this module defines `Symbol.advanceBy`.
 *
 * @module stridewise/protocol
 */

// Global members merge between the ESM and the CommonJS declarations. Module-level unique symbols would not.
declare global {
  interface SymbolConstructor {
    /** The method of an iterator that passes over items without producing them. */
    readonly advanceBy: unique symbol;
  }

  interface StridewiseKeys {
    readonly sizeHint: unique symbol;
    readonly nextBack: unique symbol;
    readonly advanceBackBy: unique symbol;
    readonly limitHint: unique symbol;
    readonly reusable: unique symbol;
  }
}

/** The key of {@link Advanceable}, and the value of `Symbol.advanceBy`. */
export const ADVANCE_BY: SymbolConstructor["advanceBy"] = Symbol.for("Symbol.advanceBy") as never;

/** The key of {@link SizeHinted}. */
export const SIZE_HINT: StridewiseKeys["sizeHint"] = /* @__PURE__ */ Symbol.for("stridewise.sizeHint") as never;

/** The key with which a {@link DoubleEnded} iterator gives its last item. */
export const NEXT_BACK: StridewiseKeys["nextBack"] = /* @__PURE__ */ Symbol.for("stridewise.nextBack") as never;

/** The key with which a {@link DoubleEnded} iterator passes over its last items. */
export const ADVANCE_BACK_BY: StridewiseKeys["advanceBackBy"] = /* @__PURE__ */ Symbol.for(
  "stridewise.advanceBackBy",
) as never;

/** The key with which a {@link ProtocolIterator} is told how many items its reader expects to need. */
export const LIMIT_HINT: StridewiseKeys["limitHint"] = /* @__PURE__ */ Symbol.for("stridewise.limitHint") as never;

/**
 * An iterable on which this key is `true` promises that each pass starts afresh, and that opening or skipping through
 * one has no effect. A pass may then be opened only to be asked for its size, and is closed at once.
 */
export const REUSABLE: StridewiseKeys["reusable"] = /* @__PURE__ */ Symbol.for("stridewise.reusable") as never;

// Where `Symbol` is frozen, `Reflect` answers false and does not throw.
if (!("advanceBy" in Symbol)) Reflect.defineProperty(Symbol, "advanceBy", { value: ADVANCE_BY });

/**
 * Bounds on the number of items left. `[n, n]` is exact, `[0, Infinity]` unknown, `[Infinity, Infinity]` endless and
 * `[2 ** 53 - 1, Infinity]` more than can be counted.
 */
export type SizeHint = readonly [lower: number, upper: number];

/** An iterator that can skip. */
export interface Advanceable {
  /**
   * Passes over up to `n` items without producing them and returns how many. Fewer than `n` means the end.
   * `n` is a positive safe integer or `Infinity`.
   */
  [ADVANCE_BY](n: number): number;
}

/** An iterator that knows something of its size. */
export interface SizeHinted {
  /** Returns bounds on the items left, and pulls nothing. */
  [SIZE_HINT](): SizeHint;
}

/** An iterator that can be read from the back. The two ends meet and never cross. */
export interface DoubleEnded<T> {
  /** Takes the last item left. */
  [NEXT_BACK](): IteratorResult<T>;
  /** `Symbol.advanceBy` from the back. */
  [ADVANCE_BACK_BY]?(n: number): number;
}

/** An iterator that may have any of the protocol's methods. */
export interface ProtocolIterator<T>
  extends Iterator<T>, Partial<Advanceable>, Partial<SizeHinted>, Partial<DoubleEnded<T>> {
  /**
   * Comes before the first step: the reader expects to take or pass at most `n` more items from the front. `n` is a
   * positive safe integer. It is advice only, so a reader that goes further must still get every item.
   */
  [LIMIT_HINT]?(n: number): void;
}
