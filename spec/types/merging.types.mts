import { expectTypeOf } from "expect-type";
import { collect, map, merger, mergeSorted, mergeSortedBy, mergeSortedWith, pipe, range } from "stridewise";
import type { Merger, Peekable } from "stridewise";

type User = { id: number; name: string };
declare const users: User[];
declare const more: Set<User>;
declare const optional: ((a: number, b: number) => number) | undefined;

expectTypeOf(pipe([[1], range(3), new Set([2])], mergeSorted)).toEqualTypeOf<Iterable<number>>();
expectTypeOf(pipe([[1], [2n]], mergeSorted, collect)).toEqualTypeOf<(number | bigint)[]>();
expectTypeOf(
  pipe(
    range(3),
    map((n) => range(n)),
    mergeSorted,
  ),
).toEqualTypeOf<Iterable<number>>();
// @ts-expect-error Objects have no natural order.
pipe([users], mergeSorted);

expectTypeOf(
  pipe(
    [users, more],
    mergeSortedBy((user) => user.id),
  ),
).toEqualTypeOf<Iterable<User>>();
expectTypeOf(
  pipe(
    [users, more],
    mergeSortedWith((a, b) => a.id - b.id),
  ),
).toEqualTypeOf<Iterable<User>>();
// @ts-expect-error A key must have a natural order.
mergeSortedBy((user: User) => user);

// A stage made for a wider type keeps the item's own type.
const id = (item: { id: number }) => item.id;
const byId = mergeSortedBy(id);
const withId = mergeSortedWith((a: { id: number }, b: { id: number }) => a.id - b.id);
expectTypeOf(pipe([users, more], mergeSortedBy(id))).toEqualTypeOf<Iterable<User>>();
expectTypeOf(pipe([users, more], byId)).toEqualTypeOf<Iterable<User>>();
expectTypeOf(pipe([users, more], withId)).toEqualTypeOf<Iterable<User>>();

const numbers = merger([[1], range(3)]);
expectTypeOf(numbers).toEqualTypeOf<Merger<number>>();
expectTypeOf(merger([users, more], (a, b) => a.id - b.id)).toEqualTypeOf<Merger<User>>();
expectTypeOf(merger([users], (a: { id: number }, b: { id: number }) => a.id - b.id)).toEqualTypeOf<Merger<User>>();
expectTypeOf(merger<number>([])).toEqualTypeOf<Merger<number>>();
expectTypeOf(merger([[1]], optional)).toEqualTypeOf<Merger<number>>();
expectTypeOf(merger([], (a: User, b: User) => a.id - b.id)).toEqualTypeOf<Merger<User>>();
expectTypeOf(merger<User>([users], (a, b) => a.id - b.id)).toEqualTypeOf<Merger<User>>();
expectTypeOf(merger([["a"], "bc", new Set(["d"])])).toEqualTypeOf<Merger<string>>();
expectTypeOf(numbers.add).toEqualTypeOf<(...sources: Iterable<number>[]) => void>();
expectTypeOf(numbers.replaceCompare).toEqualTypeOf<(compare: (a: number, b: number) => number) => void>();
expectTypeOf(numbers.breakUp()).toEqualTypeOf<Peekable<number>[]>();
numbers.attempt((same) => expectTypeOf(same).toEqualTypeOf<Merger<number>>());
// @ts-expect-error Objects need a comparator.
merger([users]);
// Literal items do not narrow the type that `add` accepts.
merger([[2, 5, 8]]).add([1]);
merger([["a"]], (a, b) => a.localeCompare(b)).add(["b"]);
