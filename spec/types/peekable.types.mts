import { expectTypeOf } from "expect-type";
import { merger, peekable, pipe, type BalanceOptions, type Peekable, type TextPeekable } from "stridewise";
import * as async from "stridewise/async";

declare const later: (item: number) => Promise<boolean>;
declare const vague: (item: number) => unknown;
declare const options: BalanceOptions<number>;

const numbers = peekable([1]);

expectTypeOf(numbers.position).toEqualTypeOf<() => number>();
expectTypeOf(merger([[1]]).position).toEqualTypeOf<() => number>();
expectTypeOf(async.peekable([1]).position).toEqualTypeOf<() => number>();
expectTypeOf(async.merger([[1]]).position).toEqualTypeOf<() => number>();

expectTypeOf(numbers.nextIf(vague)).toEqualTypeOf<number | undefined>();
expectTypeOf(numbers.nextIfEach(vague, (item) => item > 0)).toEqualTypeOf<[number, number] | undefined>();
expectTypeOf(numbers.nextBalanced(options)).toEqualTypeOf<number[]>();
expectTypeOf(numbers.nextBalanced({ pairs: [["1", "2"]], until: (item) => item > 0, key: String })).toEqualTypeOf<
  number[]
>();

export function takeOne<T>(items: T[], test: (item: T) => boolean): [T] | undefined {
  return peekable(items).nextIfEach(test);
}

// @ts-expect-error A promise is truthy.
numbers.nextIf(later);
// @ts-expect-error No promise.
numbers.nextWhile(later);
// @ts-expect-error No promise.
numbers.nextUntil(later);
// @ts-expect-error No promise.
numbers.nextBackIf(later);
// @ts-expect-error No promise.
numbers.nextBackWhile(later);
// @ts-expect-error No promise.
numbers.nextFrontBackIf(later);
// @ts-expect-error No promise.
numbers.nextIfEach(vague, later);
// @ts-expect-error No promise.
numbers.nextBalanced({ pairs: [], until: later });

expectTypeOf(numbers.advanceWhile((n) => n > 0)).toEqualTypeOf<number>();
// @ts-expect-error A promise is truthy.
numbers.advanceWhile(later);

const chars = peekable("text");
expectTypeOf(chars).toEqualTypeOf<TextPeekable>();
expectTypeOf(pipe("text", peekable)).toEqualTypeOf<TextPeekable>();
expectTypeOf(chars).toExtend<Peekable<string>>();
expectTypeOf(chars.offset()).toEqualTypeOf<number>();
expectTypeOf(chars.nextMatch(/a/)).toEqualTypeOf<string | undefined>();
expectTypeOf(chars.location(0)).toEqualTypeOf<{ line: number; column: number }>();
expectTypeOf(chars.attempt((handle) => handle.nextMatch(/a/))).toEqualTypeOf<string | undefined>();
// @ts-expect-error `nextMatch` takes a RegExp.
chars.nextMatch("a");
expectTypeOf(peekable(["a"])).not.toHaveProperty("offset");
expectTypeOf([[1]].map(peekable)).toEqualTypeOf<Peekable<number>[]>();
expectTypeOf(peekable<string | number>("a")).toEqualTypeOf<Peekable<string | number>>();

export function opensAnyKind<T, Items extends Iterable<T>>(items: Items, same: (item: T) => T): T | undefined {
  const handle: Peekable<T> = peekable(items);
  return handle.peekMut(same);
}
