/**
 * The keys and types of the iterator protocol. Importing this module defines `Symbol.advanceBy`.
 *
 * @module stridewise/protocol
 */

// The keys are typed as global members, which merge between the ESM and the CommonJS declarations. Module-level unique
// symbols would be two different types.
declare global {
  interface SymbolConstructor {
    /** The key of the iterator method that skips items without producing them. */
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

/** The key of the {@link DoubleEnded} method that takes the last item. */
export const NEXT_BACK: StridewiseKeys["nextBack"] = /* @__PURE__ */ Symbol.for("stridewise.nextBack") as never;

/** The key of the {@link DoubleEnded} method that skips items from the back. */
export const ADVANCE_BACK_BY: StridewiseKeys["advanceBackBy"] = /* @__PURE__ */ Symbol.for(
  "stridewise.advanceBackBy",
) as never;

/**
 * The key of the {@link ProtocolIterator} method that receives a limit hint: how many items the reader expects to need.
 */
export const LIMIT_HINT: StridewiseKeys["limitHint"] = /* @__PURE__ */ Symbol.for("stridewise.limitHint") as never;

/**
 * Set this key to `true` on an iterable to promise that each pass starts afresh, and that opening a pass or skipping
 * through it has no side effects. The library may then open a pass only to read its size hint, and close it at once.
 */
export const REUSABLE: StridewiseKeys["reusable"] = /* @__PURE__ */ Symbol.for("stridewise.reusable") as never;

// If `Symbol` is frozen, `Reflect.defineProperty` returns false instead of throwing.
if (!("advanceBy" in Symbol)) Reflect.defineProperty(Symbol, "advanceBy", { value: ADVANCE_BY });

/**
 * Bounds on the number of items left. `[n, n]` is exact, `[0, Infinity]` is unknown, `[Infinity, Infinity]` is endless,
 * and `[2 ** 53 - 1, Infinity]` is finite but too many to count.
 */
export type SizeHint = readonly [lower: number, upper: number];

/** An iterator that can skip. */
export interface Advanceable {
  /**
   * Skips up to `n` items without producing them, and returns how many it skipped. A result under `n` means that the
   * iterator has ended. `n` is a positive safe integer or `Infinity`.
   */
  [ADVANCE_BY](n: number): number;
}

/** An iterator that has a size hint. */
export interface SizeHinted {
  /** Returns bounds on the number of items left, without pulling any. */
  [SIZE_HINT](): SizeHint;
}

/** An iterator that can be read from the back. The two ends meet and never cross. */
export interface DoubleEnded<T> {
  /** Takes the last item left. */
  [NEXT_BACK](): IteratorResult<T>;
  /** Skips up to `n` items from the back, and returns how many it skipped. */
  [ADVANCE_BACK_BY]?(n: number): number;
}

/** An iterator that may have any of the protocol's methods. */
export interface ProtocolIterator<T>
  extends Iterator<T>, Partial<Advanceable>, Partial<SizeHinted>, Partial<DoubleEnded<T>> {
  /**
   * Called before the first pull or advance, to say that the reader expects to take or skip at most `n` more items from
   * the front. `n` is a positive safe integer. It is only a hint: a reader that goes further must still get every item.
   */
  [LIMIT_HINT]?(n: number): void;
}
