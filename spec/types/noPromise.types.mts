import { expectTypeOf } from "expect-type";
import { all, any, chunkBy, collect, countBy, dedupBy, filter, filterMap, find, forEach, groupBy } from "stridewise";
import { map, nextIf, nextUntil, partition, pipe, position, rfind, rposition, skipWhile, split } from "stridewise";
import { takeWhile, tryFind, uniqueBy } from "stridewise";

declare const later: (item: number) => Promise<boolean>;
declare const sometimesLater: (item: number) => boolean | PromiseLike<boolean>;
declare const vague: (item: number) => unknown;
declare const failing: (item: number) => never;
declare const untyped: (item: number) => ReturnType<typeof JSON.parse>;

// @ts-expect-error A promise is truthy.
filter(sometimesLater);
pipe(
  [1],
  // @ts-expect-error An inline callback may not return a promise either.
  filter(async (x) => await later(x)),
);
// @ts-expect-error No promise.
all(later);
// @ts-expect-error No promise.
any(later);
// @ts-expect-error No promise.
chunkBy(later);
// @ts-expect-error No promise.
countBy(later);
// @ts-expect-error No promise.
dedupBy(later);
// @ts-expect-error No promise.
find(later);
// @ts-expect-error No promise.
groupBy(later);
// @ts-expect-error No promise.
nextIf(later);
// @ts-expect-error No promise.
nextUntil(later);
// @ts-expect-error No promise.
partition(later);
// @ts-expect-error No promise.
position(later);
// @ts-expect-error No promise.
rfind(later);
// @ts-expect-error No promise.
rposition(later);
// @ts-expect-error No promise.
skipWhile(later);
// @ts-expect-error No promise.
split(later);
// @ts-expect-error No promise.
takeWhile(later);
// @ts-expect-error No promise.
tryFind(later);
// @ts-expect-error No promise.
uniqueBy(later);

expectTypeOf(pipe([1], map(later), collect)).toEqualTypeOf<Promise<boolean>[]>();
pipe([1], forEach(later));

expectTypeOf(pipe([1], filter(vague), filter(failing), filter(untyped), collect)).toEqualTypeOf<number[]>();
expectTypeOf(pipe([1], filter<number>(vague), collect)).toEqualTypeOf<number[]>();
expectTypeOf(pipe([1], groupBy<number, string>(String))).toEqualTypeOf<Map<string, number[]>>();
expectTypeOf(pipe([1], countBy(vague))).toEqualTypeOf<Map<unknown, number>>();
expectTypeOf(pipe([1], countBy(untyped))).toEqualTypeOf<Map<ReturnType<typeof untyped>, number>>();

declare const mixedKey: (item: number) => string | number | Date | null;
expectTypeOf(pipe([1], countBy(mixedKey))).toEqualTypeOf<Map<string | number | Date | null, number>>();
expectTypeOf(
  pipe(
    [1],
    countBy((x) => (x > 1 ? "big" : x > 0)),
  ),
).toEqualTypeOf<Map<"big" | boolean, number>>();
expectTypeOf(
  pipe(
    [1],
    countBy((x) => [x, x]),
  ),
).toEqualTypeOf<Map<number[], number>>();
expectTypeOf(
  pipe(
    [1],
    countBy(<V,>(x: V) => x),
  ),
).toEqualTypeOf<Map<number, number>>();
expectTypeOf(
  pipe(
    [1],
    countBy(() => "all"),
  ),
).toEqualTypeOf<Map<string, number>>();

export function indexBy<T, K>(items: T[], key: (item: T) => K, field: keyof T): Map<K, T[]> {
  return pipe(
    items,
    filter((item) => item[field]),
    uniqueBy(key),
    groupBy(key),
  );
}

// `filter(Boolean)` does not narrow, because code like this `includes` relies on the wide type. `filterMap` narrows.
declare const maybeName: string | undefined;
pipe([maybeName], filter(Boolean), collect).includes(maybeName);
expectTypeOf(
  pipe(
    [maybeName],
    filterMap((name) => name),
    collect,
  ),
).toEqualTypeOf<string[]>();
