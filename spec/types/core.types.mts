import { expectTypeOf } from "expect-type";
import { ADVANCE_BACK_BY, ADVANCE_BY, byRef, chain, collect, count, enumerate, filter, first, flow } from "stridewise";
import { fold, forEach, fromIndex, fromState, isStop, last, map, mapPure, NEXT_BACK, nextIf } from "stridewise";
import { nextIfEq, nextIfMap, nextUntil, nth, pipe, putBack, range, rangeFrom, rangeInclusive, rev } from "stridewise";
import { SIZE_HINT, skip, skipEvery, stepBy, stop, sum, take, zip } from "stridewise";
import type { Advanceable, DoubleEnded, ProtocolIterator, PutBack, SizeHint, SizeHinted, Stop } from "stridewise";
import { compile } from "stridewise/compile";
import { checkAsyncSource, checkSource } from "stridewise/testing";

interface User {
  id: number;
  name: string;
  email?: string;
}
type Shape = { kind: "circle"; radius: number } | { kind: "square"; side: number };

declare const users: User[];
declare const shapes: Shape[];
declare const mixed: ("a" | "b" | 1 | null)[];
declare const hasId: (value: { id: number }) => boolean;
declare const isString: (value: unknown) => value is string;
declare const hasEmail: (value: { email?: string }) => value is { email: string };

expectTypeOf(range(3)).toEqualTypeOf<Iterable<number>>();
expectTypeOf(range(1n, 3n)).toEqualTypeOf<Iterable<bigint>>();
expectTypeOf(rangeInclusive(1, 3)).toEqualTypeOf<Iterable<number>>();
expectTypeOf(rangeFrom(1n)).toEqualTypeOf<Iterable<bigint>>();
// @ts-expect-error Numbers and bigints do not mix.
range(1, 3n);
expectTypeOf(fromIndex(3, (i) => [i, `${i}`])).toEqualTypeOf<Iterable<[number, string]>>();
const machine = fromState({
  start: () => ({ at: 0 }),
  hasNext: (state) => state.at < 3,
  step: (state) => state.at++,
  snapshot: (state) => `${state.at}`,
});
expectTypeOf(machine).toEqualTypeOf<Iterable<string>>();

expectTypeOf(pipe(users, stepBy(2), skipEvery(2), skip(1), take(1), rev, byRef)).toEqualTypeOf<Iterable<User>>();
expectTypeOf(
  pipe(
    users,
    map((user) => [user.id, user.name]),
  ),
).toEqualTypeOf<Iterable<[number, string]>>();
expectTypeOf(
  pipe(
    users,
    mapPure((user) => user.email),
  ),
).toEqualTypeOf<Iterable<string | undefined>>();
expectTypeOf(
  pipe(
    users,
    map((user): unknown => user),
  ),
).toEqualTypeOf<Iterable<unknown>>();
expectTypeOf(pipe(users, enumerate)).toEqualTypeOf<Iterable<[number, User]>>();
expectTypeOf(pipe(users, chain("ab", [1]))).toEqualTypeOf<Iterable<User | string | number>>();
expectTypeOf(pipe(users, zip("ab", [1]))).toEqualTypeOf<Iterable<[User, string, number]>>();

expectTypeOf(
  pipe(
    users,
    filter((user) => user.id > 1),
  ),
).toEqualTypeOf<Iterable<User>>();
expectTypeOf(pipe(users, filter(hasId))).toEqualTypeOf<Iterable<User>>();
expectTypeOf(pipe(users, filter(Boolean))).toEqualTypeOf<Iterable<User>>();
expectTypeOf(pipe(users, filter(hasEmail))).toEqualTypeOf<Iterable<User & { email: string }>>();
expectTypeOf(pipe(mixed, filter(isString))).toEqualTypeOf<Iterable<"a" | "b">>();
// Not in TypeScript 5.4: it infers no type guards.
expectTypeOf(
  pipe(
    mixed,
    filter((item) => item !== null),
  ),
).toEqualTypeOf<Iterable<"a" | "b" | 1>>();
// Not in TypeScript 5.4: it infers no type guards.
expectTypeOf(
  pipe(
    shapes,
    filter((shape) => shape.kind === "circle"),
    map((circle) => circle.radius),
    sum,
  ),
).toEqualTypeOf<number>();
// @ts-expect-error Strings have no id.
pipe(["a"], filter(hasId));
// @ts-expect-error A callback gets no index.
map((user: User, index: number) => index);

expectTypeOf(pipe(mixed, nextIf(isString))).toEqualTypeOf<Iterable<"a" | "b">>();
expectTypeOf(
  pipe(
    users,
    nextIf(hasId),
    nextUntil((user) => user.email),
  ),
).toEqualTypeOf<Iterable<User>>();
expectTypeOf(pipe(mixed, nextIfEq("a"))).toEqualTypeOf<Iterable<"a" | "b" | 1 | null>>();
// @ts-expect-error No item can be "c".
pipe(mixed, nextIfEq("c"));
expectTypeOf(
  pipe(
    "ab",
    nextIfMap((char) => (char === "a" ? char.length : char ? putBack("c") : null)),
  ),
).toEqualTypeOf<Iterable<number>>();

expectTypeOf(pipe(users, collect)).toEqualTypeOf<User[]>();
expectTypeOf(pipe(users, count)).toEqualTypeOf<number>();
expectTypeOf(pipe(users, first)).toEqualTypeOf<User | undefined>();
expectTypeOf(pipe(users, last)).toEqualTypeOf<User | undefined>();
expectTypeOf(pipe(users, nth(1))).toEqualTypeOf<User | undefined>();
expectTypeOf(pipe([1, 2] as const, sum)).toEqualTypeOf<number>();
expectTypeOf(pipe([1n], sum)).toEqualTypeOf<bigint | 0>();
// @ts-expect-error Strings do not add up.
pipe(["a"], sum);
expectTypeOf(
  pipe(
    users,
    fold("", (names, user) => names + user.name),
  ),
).toEqualTypeOf<string>();
expectTypeOf(
  pipe(
    users,
    forEach((user) => user.id),
  ),
).toEqualTypeOf<void>();

const s = String;
const n = Number;
expectTypeOf(pipe(0, s, n, s, n, s, n, s, n, s, n, s, n, s, n, s, n, s, n, s, (x) => x.length)).toEqualTypeOf<number>();
expectTypeOf(
  flow(
    map((user: User) => user.id),
    take(2),
    collect,
  ),
).toEqualTypeOf<(value: Iterable<User>) => number[]>();
const names: (source: Iterable<User>) => string[] = flow(
  map((user) => user.name),
  collect,
);
expectTypeOf(compile).toEqualTypeOf<typeof flow>();
expectTypeOf(
  compile(
    filter((x: number) => x > 1),
    map((x) => x * 3),
    sum,
  )([1]),
).toEqualTypeOf<number>();

function keepPresent<T>(source: Iterable<T | undefined>): T[] {
  return pipe(
    source,
    filter((item): item is T => item !== undefined),
    map((item) => item),
    collect,
  );
}

expectTypeOf(putBack(1 as number)).toEqualTypeOf<PutBack<number>>();
expectTypeOf(stop()).toEqualTypeOf<Stop<undefined>>();
declare const outcome: number | Stop<"late">;
if (isStop(outcome)) expectTypeOf(outcome.value).toEqualTypeOf<"late">();
else expectTypeOf(outcome).toEqualTypeOf<number>();

expectTypeOf(Symbol.advanceBy).toEqualTypeOf(ADVANCE_BY);
declare class Frames implements Advanceable, SizeHinted, DoubleEnded<string>, ProtocolIterator<string> {
  next(): IteratorResult<string>;
  [Symbol.advanceBy](n: number): number;
  [SIZE_HINT](): SizeHint;
  [NEXT_BACK](): IteratorResult<string>;
  [ADVANCE_BACK_BY](n: number): number;
}

expectTypeOf(checkSource(() => [1])).toEqualTypeOf<void>();
expectTypeOf(checkAsyncSource(() => [1])).toEqualTypeOf<Promise<void>>();
