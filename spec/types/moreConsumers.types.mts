import { expectTypeOf } from "expect-type";
import {
  all,
  any,
  cmp,
  cmpWith,
  collect,
  collectInto,
  consume,
  countBy,
  enumerate,
  eq,
  eqWith,
  every,
  find,
  findLast,
  findMap,
  ge,
  groupBy,
  gt,
  includes,
  isEmpty,
  isPartitioned,
  isSorted,
  isSortedBy,
  isSortedWith,
  isStop,
  join,
  le,
  lt,
  map,
  max,
  maxBy,
  maxWith,
  min,
  minBy,
  minMax,
  minWith,
  ne,
  nthBack,
  partition,
  pipe,
  position,
  product,
  reduce,
  rev,
  rfind,
  rfold,
  rposition,
  some,
  stop,
  toArray,
  toMap,
  toSet,
  tryCollect,
  tryFind,
  tryFold,
  tryForEach,
  tryReduce,
  tryRfold,
  unzip,
  type Stop,
} from "stridewise";

interface User {
  id: number;
  name: string;
}

declare const numbers: number[];
declare const bigints: bigint[];
declare const dates: Date[];
declare const users: User[];
declare const mixed: (string | number)[];
declare const letters: ("a" | "b")[];
declare const unknowns: unknown[];
declare const id: (value: { id: number }) => number;
declare const byId: (a: { id: number }, b: { id: number }) => number;
declare const isString: (value: unknown) => value is string;

// Folding
expectTypeOf(
  pipe(
    numbers,
    reduce((a, b) => a + b),
  ),
).toEqualTypeOf<number | undefined>();
expectTypeOf(
  pipe(
    numbers,
    reduce((a, b) => a + b, 0),
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  pipe(
    users,
    reduce((text, user) => text + user.name, ""),
  ),
).toEqualTypeOf<string>();
expectTypeOf(
  pipe(
    users,
    rfold(0, (total, user) => total + user.id),
  ),
).toEqualTypeOf<number>();
expectTypeOf(pipe(numbers, product)).toEqualTypeOf<number>();
expectTypeOf(pipe(bigints, product)).toEqualTypeOf<bigint | 1>();
expectTypeOf(pipe(users, consume)).toEqualTypeOf<void>();
expectTypeOf(pipe(mixed, join())).toEqualTypeOf<string>();
// @ts-expect-error Only numbers and bigints multiply.
pipe(letters, product);
pipe(
  numbers,
  // @ts-expect-error Without `init`, the accumulator is an item.
  reduce((a, b) => `${a}${b}`),
);

// Searching
expectTypeOf(
  pipe(
    users,
    any((user) => user.id),
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(
  pipe(
    users,
    all((user) => user.id),
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(
  pipe(
    users,
    find((user) => user.id > 1),
  ),
).toEqualTypeOf<User | undefined>();
expectTypeOf(pipe(users, find(id))).toEqualTypeOf<User | undefined>();
expectTypeOf(pipe(mixed, find(isString))).toEqualTypeOf<string | undefined>();
// Not in TypeScript 5.4: it infers no type guards.
expectTypeOf(
  pipe(
    mixed,
    find((item) => typeof item === "number"),
  ),
).toEqualTypeOf<number | undefined>();
expectTypeOf(pipe(users, rfind(id))).toEqualTypeOf<User | undefined>();
expectTypeOf(pipe(mixed, rfind(isString))).toEqualTypeOf<string | undefined>();
// Not in TypeScript 5.4: it infers an array here.
expectTypeOf(
  pipe(
    users,
    findMap((user) => (user.id ? [user.id, user.name] : null)),
  ),
).toEqualTypeOf<[number, string] | undefined>();
expectTypeOf(
  pipe(
    users,
    position((user) => user.id),
  ),
).toEqualTypeOf<number | undefined>();
expectTypeOf(
  pipe(
    users,
    rposition((user) => user.id),
  ),
).toEqualTypeOf<number | undefined>();
expectTypeOf(pipe(letters, includes("a"))).toEqualTypeOf<boolean>();
expectTypeOf(pipe(mixed, rev, includes(1))).toEqualTypeOf<boolean>();
expectTypeOf(pipe(users, isEmpty)).toEqualTypeOf<boolean>();
expectTypeOf(pipe(users, nthBack(1))).toEqualTypeOf<User | undefined>();
// @ts-expect-error No item can be "c".
pipe(letters, includes("c"));

// Extremes
expectTypeOf(pipe(numbers, min)).toEqualTypeOf<number | undefined>();
expectTypeOf(pipe(dates, max)).toEqualTypeOf<Date | undefined>();
expectTypeOf(pipe(bigints, minMax)).toEqualTypeOf<[min: bigint, max: bigint] | undefined>();
expectTypeOf(
  pipe(
    users,
    minBy((user) => user.name),
  ),
).toEqualTypeOf<User | undefined>();
expectTypeOf(pipe(users, maxBy(id))).toEqualTypeOf<User | undefined>();
expectTypeOf(
  pipe(
    users,
    minWith((a, b) => a.id - b.id),
  ),
).toEqualTypeOf<User | undefined>();
expectTypeOf(pipe(users, maxWith(byId))).toEqualTypeOf<User | undefined>();
// @ts-expect-error Objects have no natural order.
pipe(users, min);
// @ts-expect-error A comparator is not a key function.
pipe(users, minBy(byId));

// Stopping early
// The callback may stop with values of several types.
const folded = pipe(
  numbers,
  tryFold(0, (total, x) => (x < 0 ? stop("negative") : x > 9 ? stop(x) : total + x)),
);
expectTypeOf(folded).toEqualTypeOf<number | Stop<"negative"> | Stop<number>>();
if (isStop(folded)) expectTypeOf(folded.value).toEqualTypeOf<"negative" | number>();
else expectTypeOf(folded).toEqualTypeOf<number>();
expectTypeOf(
  pipe(
    numbers,
    tryFold(0, (total, x) => total + x),
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  pipe(
    users,
    tryRfold("", (text, user) => (user.id ? text + user.name : stop(user))),
  ),
).toEqualTypeOf<string | Stop<User>>();
expectTypeOf(
  pipe(
    numbers,
    tryReduce((a, b) => (b ? a / b : stop())),
  ),
).toEqualTypeOf<number | Stop<undefined> | undefined>();
expectTypeOf(
  pipe(
    users,
    tryForEach((user) => (user.id ? undefined : stop(user.name))),
  ),
).toEqualTypeOf<Stop<string> | undefined>();
expectTypeOf(
  pipe(
    users,
    tryFind((user) => (user.id ? user.name === "" : stop(404))),
  ),
).toEqualTypeOf<User | Stop<404> | undefined>();
expectTypeOf(
  pipe(
    users,
    map((user) => (user.id ? user.name : stop(user))),
    tryCollect,
  ),
).toEqualTypeOf<string[] | Stop<User>>();
expectTypeOf(pipe(numbers, tryCollect)).toEqualTypeOf<number[]>();
expectTypeOf(pipe(unknowns, tryCollect)).toEqualTypeOf<unknown[] | Stop<unknown>>();
pipe(
  numbers,
  // @ts-expect-error The callback returns an accumulator or a stop.
  tryFold(0, (total, x) => `${total}${x}`),
);

// Collecting
expectTypeOf(pipe(users, partition(id))).toEqualTypeOf<[accepted: User[], rejected: User[]]>();
expectTypeOf(pipe(mixed, partition(isString))).toEqualTypeOf<[accepted: string[], rejected: number[]]>();
expectTypeOf(pipe(users, enumerate, unzip)).toEqualTypeOf<[number[], User[]]>();
expectTypeOf(pipe(letters, toSet)).toEqualTypeOf<Set<"a" | "b">>();
expectTypeOf(
  pipe(
    users,
    map((user) => [user.id, user.name]),
    toMap,
  ),
).toEqualTypeOf<Map<number, string>>();
expectTypeOf(pipe(users, groupBy(id))).toEqualTypeOf<Map<number, User[]>>();
expectTypeOf(
  pipe(
    users,
    groupBy((user) => user.name),
  ),
).toEqualTypeOf<Map<string, User[]>>();
expectTypeOf(
  pipe(
    users,
    countBy((user) => user.id > 1),
  ),
).toEqualTypeOf<Map<boolean, number>>();
expectTypeOf(pipe(numbers, collectInto(mixed))).toEqualTypeOf<(string | number)[]>();
expectTypeOf(pipe(numbers, collectInto([7]))).toEqualTypeOf<number[]>();
expectTypeOf(pipe(numbers, collectInto([]))).toEqualTypeOf<number[]>();
expectTypeOf(pipe(numbers, collectInto(new Set<number>()))).toEqualTypeOf<Set<number>>();
expectTypeOf(pipe(users, enumerate, collectInto(new Map<number, User>()))).toEqualTypeOf<Map<number, User>>();
// @ts-expect-error The target does not take strings.
pipe(mixed, collectInto(numbers));
// @ts-expect-error A Map takes entries.
pipe(numbers, collectInto(new Map<number, number>()));
// @ts-expect-error The items are not entries.
pipe(numbers, toMap);

// Comparing
expectTypeOf(pipe(letters, cmp(["a"]))).toEqualTypeOf<-1 | 0 | 1>();
expectTypeOf(
  pipe(
    users,
    cmpWith(numbers, (user, x) => user.id - x),
  ),
).toEqualTypeOf<-1 | 0 | 1>();
expectTypeOf(pipe(users, eq([]))).toEqualTypeOf<boolean>();
expectTypeOf(pipe(mixed, ne(numbers))).toEqualTypeOf<boolean>();
expectTypeOf(
  pipe(
    users,
    eqWith(letters, (user, letter) => user.name === letter),
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(pipe(numbers, lt([1]))).toEqualTypeOf<boolean>();
expectTypeOf(pipe("ab", le("b"))).toEqualTypeOf<boolean>();
expectTypeOf(pipe(dates, gt(dates))).toEqualTypeOf<boolean>();
expectTypeOf(pipe(bigints, ge([1n]))).toEqualTypeOf<boolean>();
expectTypeOf(pipe(dates, isSorted)).toEqualTypeOf<boolean>();
expectTypeOf(
  pipe(
    users,
    isSortedBy((user) => user.name),
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(
  pipe(
    users,
    isSortedWith((a, b) => a.id - b.id),
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(
  pipe(
    users,
    isPartitioned((user) => user.id),
  ),
).toEqualTypeOf<boolean>();
// @ts-expect-error Numbers never equal strings.
pipe(numbers, eq(letters));
// @ts-expect-error Objects have no natural order.
pipe(users, cmp(users));

// Aliases with JavaScript's names
expectTypeOf(some).toEqualTypeOf(any);
expectTypeOf(every).toEqualTypeOf(all);
expectTypeOf(toArray).toEqualTypeOf(collect);
expectTypeOf(findLast).toEqualTypeOf(rfind);
