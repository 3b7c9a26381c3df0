/** Any value. As the constraint of a callback's result, it makes `[a, b]` a tuple and not an array. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- `{}` is what admits every other value.
export type AnyValue = [] | {} | null | undefined | void;

/**
 * The result type of a predicate or a key function in the main entry. It is `R`, but a promise is a type error, because
 * nothing would await it. `Then` is inferred from the result's `then`, and defaults to `never`. Testing the result type
 * itself would also reject `unknown` and the results of generic callbacks.
 */
export type NoPromise<Then, R = unknown> = R & Refusal<Then>;

// The first test lets `any` through. Writing it as `0 extends 1 & Then` would make the handle types of two copies of
// the library incompatible.
type Refusal<Then> = 0 extends Then
  ? unknown
  : [Then] extends [never]
    ? unknown
    : [Then] extends [(...args: never[]) => unknown]
      ? { then: Then } & "a promise is not awaited here; use stridewise/async"
      : unknown;

/** What a callback returns to say "no value". `0`, `""` and `false` are values. */
export type Nothing = null | undefined | void;

/** A callback's result without the ways to say "no value". */
export type Something<R> = Exclude<R, Nothing>;

/** The type of an iterable's items. */
export type ItemOf<S> = S extends Iterable<infer T> ? T : never;

/** The item types of a tuple of iterables. */
export type ItemsOf<S extends readonly unknown[]> = { -readonly [K in keyof S]: ItemOf<S[K]> };

/** The type of an item of type `T` after a type guard for `S` has accepted it. */
export type Narrowed<T, S> = [S] extends [T] ? S : T extends S ? T : T & S;

/** A step that turns one iterable into another, such as `map(f)`. */
export type Stage<T, U> = (source: Iterable<T>) => Iterable<U>;

/** A step that reads an iterable and returns a result, such as `sum`. */
export type Consumer<T, R> = (source: Iterable<T>) => R;

/**
 * A stage that yields items of the type that it receives, which may be any subtype of `T`. `Iterable<T>` lets `pipe`
 * infer `T` for a callback, which it cannot do from the constraint alone.
 */
export type KeepingStage<T> = <U extends T>(source: Iterable<U> & Iterable<T>) => Iterable<U>;

/** A stage that yields only the items that a type guard for `S` accepts. */
export type NarrowingStage<T, S> = <U extends T>(source: Iterable<U> & Iterable<T>) => Iterable<Narrowed<U, S>>;

/** The type of an item after `Test` has accepted it. */
export type Tested<T, Test> = Test extends (item: unknown) => item is infer S
  ? Narrowed<T, S>
  : Test extends (item: T) => item is T & infer S
    ? Narrowed<T, S>
    : T;
