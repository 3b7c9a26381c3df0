import { expectTypeOf } from "expect-type";
import {
  catchError,
  empty,
  onClose,
  padEnd,
  partitionPoint,
  pickAt,
  pipe,
  range,
  sample,
  splitBetween,
  takeWhileInclusive,
  zipExact,
} from "stridewise";
import * as A from "stridewise/async";

interface User {
  id: number;
  name: string;
}

declare const users: User[];
declare const stream: AsyncGenerator<User>;
declare const indices: AsyncGenerator<number>;
declare const mixed: (string | number)[];
declare function rethrow(error: unknown): never;
const hasId = (item: { id: number }) => item.id > 0;
const isApart = (a: { id: number }, b: { id: number }) => b.id - a.id > 1;
const isText = (item: unknown): item is string => typeof item === "string";

// The main entry
expectTypeOf(pipe(users, sample(3))).toEqualTypeOf<User[]>();
expectTypeOf(pipe(users, sample(3, Math.random))).toEqualTypeOf<User[]>();
expectTypeOf(pipe(users, pickAt(range(3)))).toEqualTypeOf<Iterable<User>>();
expectTypeOf(
  pipe(
    users,
    partitionPoint((user) => user.name < "m"),
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  pipe(
    users,
    takeWhileInclusive((user) => user.name),
  ),
).toEqualTypeOf<Iterable<User>>();
expectTypeOf(pipe(users, takeWhileInclusive(hasId))).toEqualTypeOf<Iterable<User>>();
// The last item may be one that the guard rejects.
expectTypeOf(pipe(mixed, takeWhileInclusive(isText))).toEqualTypeOf<Iterable<string | number>>();
expectTypeOf(
  pipe(
    users,
    splitBetween((a, b) => a.name !== b.name),
  ),
).toEqualTypeOf<Iterable<User[]>>();
expectTypeOf(pipe(users, splitBetween(isApart))).toEqualTypeOf<Iterable<User[]>>();
expectTypeOf(pipe(range(3), padEnd(5, 0))).toEqualTypeOf<Iterable<number>>();
expectTypeOf(pipe(users, padEnd(5, null))).toEqualTypeOf<Iterable<User | null>>();
expectTypeOf(pipe(users, zipExact(range(3), "abc"))).toEqualTypeOf<Iterable<[User, number, string]>>();
expectTypeOf(
  pipe(
    users,
    onClose(() => {}),
  ),
).toEqualTypeOf<Iterable<User>>();
expectTypeOf(
  pipe(
    users,
    catchError(() => []),
  ),
).toEqualTypeOf<Iterable<User>>();
expectTypeOf(
  pipe(
    users,
    catchError(() => empty()),
  ),
).toEqualTypeOf<Iterable<User>>();
expectTypeOf(pipe(users, catchError(rethrow))).toEqualTypeOf<Iterable<User>>();
expectTypeOf(
  pipe(
    users,
    catchError((error) => [String(error)]),
  ),
).toEqualTypeOf<Iterable<User | string>>();
catchError((error) => [expectTypeOf(error).toBeUnknown()]);

pipe(
  users,
  // @ts-expect-error -- A promise is truthy.
  partitionPoint(async (user) => user.id < 3),
);
pipe(
  users,
  // @ts-expect-error -- A promise is truthy.
  takeWhileInclusive(async (user) => user.id < 3),
);
pipe(
  users,
  // @ts-expect-error -- A promise is truthy.
  splitBetween(async (a, b) => a.id < b.id),
);
// @ts-expect-error -- A promise is not iterable.
catchError(async () => []);
// @ts-expect-error -- `undefined` is not iterable.
catchError(() => {});
// @ts-expect-error -- Indices are numbers.
pickAt(["0"]);
// @ts-expect-error -- The main entry cannot wait for them.
pickAt(indices);

// The async entry
expectTypeOf(pipe(stream, A.sample(3))).toEqualTypeOf<Promise<User[]>>();
expectTypeOf(pipe(stream, A.pickAt(indices))).toEqualTypeOf<AsyncIterable<User>>();
expectTypeOf(pipe(users, A.pickAt([1, 2]))).toEqualTypeOf<AsyncIterable<User>>();
expectTypeOf(
  pipe(
    stream,
    A.partitionPoint(async (user) => user.id < 3),
  ),
).toEqualTypeOf<Promise<number>>();
expectTypeOf(
  pipe(
    stream,
    A.takeWhileInclusive(async (user) => user.id),
  ),
).toEqualTypeOf<AsyncIterable<User>>();
expectTypeOf(pipe(stream, A.takeWhileInclusive(hasId))).toEqualTypeOf<AsyncIterable<User>>();
expectTypeOf(
  pipe(
    stream,
    A.splitBetween(async (a, b) => a.id < b.id),
  ),
).toEqualTypeOf<AsyncIterable<User[]>>();
expectTypeOf(pipe(stream, A.splitBetween(isApart))).toEqualTypeOf<AsyncIterable<User[]>>();
expectTypeOf(pipe(stream, A.padEnd(5, Promise.resolve(0)))).toEqualTypeOf<AsyncIterable<User | number>>();
expectTypeOf(pipe(stream, A.zipExact(indices, "abc"))).toEqualTypeOf<AsyncIterable<[User, number, string]>>();
expectTypeOf(
  pipe(
    stream,
    A.onClose(async () => {}),
  ),
).toEqualTypeOf<AsyncIterable<User>>();
expectTypeOf(
  pipe(
    stream,
    A.catchError(() => []),
  ),
).toEqualTypeOf<AsyncIterable<User>>();
expectTypeOf(pipe(stream, A.catchError(rethrow))).toEqualTypeOf<AsyncIterable<User>>();
expectTypeOf(
  pipe(
    stream,
    A.catchError(() => indices),
  ),
).toEqualTypeOf<AsyncIterable<User | number>>();
expectTypeOf(
  pipe(
    stream,
    A.catchError(async () => [null]),
  ),
).toEqualTypeOf<AsyncIterable<User | null>>();

// @ts-expect-error -- `random` is not awaited.
A.sample(3, async () => 0.5);
