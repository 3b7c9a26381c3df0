import { expectTypeOf } from "expect-type";
import { cmp, collect, descending, eqWith, foldBy, isPartitioned, isSorted, isSortedBy, joinSorted } from "stridewise";
import { largest, largestBy, largestWith, max, maxBy, merger, mergeSorted, min, minMaxBy } from "stridewise";
import { minMaxWith, pipe, smallest, smallestBy, smallestWith, sorted, sortedBy, sortedWith } from "stridewise";
import type { Descending, JoinKind, Ordered } from "stridewise";
import * as later from "stridewise/async";

interface User {
  id: number;
  team: string | null;
  score?: number;
}
interface Order {
  user: number;
}
declare const users: User[];
declare const orders: Order[];
declare const stream: AsyncIterable<User>;
declare const prices: { valueOf(): number }[];
declare const kind: JoinKind;
declare const slowKey: (user: User) => Promise<number>;
declare const slowCompare: (a: User, b: User) => Promise<number>;
const byId = (item: { id: number }) => item.id;
const byUser = (order: Order) => order.user;

expectTypeOf(descending([1, "a"])).toEqualTypeOf<Descending>();
expectTypeOf(
  pipe(
    users,
    sortedBy((user) => [user.team, descending(user.score)]),
    collect,
  ),
).toEqualTypeOf<User[]>();
expectTypeOf(pipe([1], sortedBy(descending), collect)).toEqualTypeOf<number[]>();
expectTypeOf(
  pipe(
    users,
    maxBy((user) => user.team),
  ),
).toEqualTypeOf<User | undefined>();
expectTypeOf(
  pipe(
    users,
    isSortedBy((user) => [user.id, [new Date()]] as const),
  ),
).toEqualTypeOf<boolean>();
expectTypeOf(pipe(["a", null], sorted, collect)).toEqualTypeOf<(string | null)[]>();
expectTypeOf(pipe([[1, 2]], max)).toEqualTypeOf<number[] | undefined>();
expectTypeOf(pipe([1, 2n], min)).toEqualTypeOf<number | bigint | undefined>();
expectTypeOf(pipe(prices, min)).toEqualTypeOf<{ valueOf(): number } | undefined>();
expectTypeOf(pipe([new Uint8Array()], isSorted)).toEqualTypeOf<boolean>();
expectTypeOf(pipe([[1, null]], cmp([[2]]))).toEqualTypeOf<-1 | 0 | 1>();
expectTypeOf(pipe([[[1]], [[2]]], mergeSorted, collect)).toEqualTypeOf<number[][]>();
expectTypeOf(collect(merger([[null, 1]]))).toEqualTypeOf<(number | null)[]>();
expectTypeOf<Map<string, number>>().not.toExtend<Ordered>();
expectTypeOf<symbol>().not.toExtend<Ordered>();
expectTypeOf<() => number>().not.toExtend<Ordered>();
expectTypeOf<User[]>().not.toExtend<Ordered>();
// @ts-expect-error `descending` is not a comparator.
sortedWith<number>(descending);
// @ts-expect-error `descending` takes one value.
descending(1, 2);

expectTypeOf(pipe([1], smallest(3))).toEqualTypeOf<number[]>();
expectTypeOf(pipe(["a", null], largest(3))).toEqualTypeOf<(string | null)[]>();
expectTypeOf(
  pipe(
    users,
    smallestBy(3, (user) => user.score),
  ),
).toEqualTypeOf<User[]>();
expectTypeOf(pipe(users, largestBy(3, byId))).toEqualTypeOf<User[]>();
expectTypeOf(
  pipe(
    users,
    smallestWith(3, (a, b) => a.id - b.id),
  ),
).toEqualTypeOf<User[]>();
expectTypeOf(
  pipe(
    users,
    largestWith(3, (a, b) => a.id - b.id),
  ),
).toEqualTypeOf<User[]>();
expectTypeOf(pipe(users, minMaxBy(byId))).toEqualTypeOf<[min: User, max: User] | undefined>();
expectTypeOf(
  pipe(
    users,
    minMaxWith((a, b) => a.id - b.id),
  ),
).toEqualTypeOf<[min: User, max: User] | undefined>();
// @ts-expect-error Objects have no natural order.
pipe(users, largest(3));

expectTypeOf(
  pipe(
    users,
    foldBy(
      (user) => user.team,
      () => 0,
      (total, user) => total + user.id,
    ),
  ),
).toEqualTypeOf<Map<string | null, number>>();
expectTypeOf(
  pipe(
    users,
    foldBy(
      byId,
      () => new Set<User>(),
      (set, user) => set.add(user),
    ),
  ),
).toEqualTypeOf<Map<number, Set<User>>>();

expectTypeOf(
  pipe(
    users,
    joinSorted(
      orders,
      (user) => user.id,
      (order) => order.user,
    ),
    collect,
  ),
).toEqualTypeOf<[User, Order][]>();
expectTypeOf(pipe(users, joinSorted(orders, byId, byUser, {}), collect)).toEqualTypeOf<[User, Order][]>();
expectTypeOf(
  pipe(
    users,
    joinSorted(orders, (user) => user.id, byUser, { kind: "left" }),
    collect,
  ),
).toEqualTypeOf<[User, Order | undefined][]>();
const full = pipe(users, joinSorted(orders, byId, byUser, { kind: "full" }), collect);
expectTypeOf(full).toEqualTypeOf<([User, Order | undefined] | [undefined, Order])[]>();
expectTypeOf(full.map(([user, order]) => (user ? user.id : order.user))).toEqualTypeOf<number[]>();
expectTypeOf(pipe(users, joinSorted(orders, byId, byUser, { kind }), collect)).toExtend<typeof full>();
// @ts-expect-error There is no such kind.
joinSorted(orders, byId, byUser, { kind: "right" });

// @ts-expect-error No promise.
sortedBy(slowKey);
// @ts-expect-error No promise.
sortedWith(slowCompare);
// @ts-expect-error No promise.
largestBy(1, slowKey);
foldBy(
  // @ts-expect-error No promise.
  slowKey,
  () => 0,
  (total) => total,
);
// @ts-expect-error No promise.
joinSorted(users, slowKey, byId);
// @ts-expect-error No promise.
isPartitioned(slowKey);
// @ts-expect-error No promise.
eqWith(users, slowCompare);

expectTypeOf(later.pipe([Promise.resolve(1)], later.smallest(3))).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(later.pipe(["a", null], later.largest(3))).toEqualTypeOf<Promise<(string | null)[]>>();
expectTypeOf(
  later.pipe(
    stream,
    later.smallestBy(3, async (user) => [user.team, later.descending(user.id)]),
  ),
).toEqualTypeOf<Promise<User[]>>();
expectTypeOf(later.pipe(stream, later.largestBy(3, byId))).toEqualTypeOf<Promise<User[]>>();
expectTypeOf(later.pipe(stream, later.smallestWith(3, slowCompare))).toEqualTypeOf<Promise<User[]>>();
expectTypeOf(
  later.pipe(
    stream,
    later.largestWith(3, (a, b) => a.id - b.id),
  ),
).toEqualTypeOf<Promise<User[]>>();
expectTypeOf(later.pipe(stream, later.minMaxBy(slowKey))).toEqualTypeOf<Promise<[User, User] | undefined>>();
expectTypeOf(later.pipe(stream, later.minMaxWith(slowCompare))).toEqualTypeOf<Promise<[User, User] | undefined>>();
expectTypeOf(
  later.pipe(
    stream,
    later.foldBy(
      async (user) => user.team,
      () => 0,
      async (total, user) => total + user.id,
    ),
  ),
).toEqualTypeOf<Promise<Map<string | null, number>>>();
expectTypeOf(
  later.pipe(
    stream,
    later.joinSorted(
      orders,
      async (user) => user.id,
      (order) => order.user,
    ),
    later.collect,
  ),
).toEqualTypeOf<Promise<[User, Order][]>>();
expectTypeOf(
  later.pipe(
    orders,
    later.joinSorted(stream, byUser, (user) => user.id, { kind: "left" }),
    later.collect,
  ),
).toEqualTypeOf<Promise<[Order, User | undefined][]>>();

const totalByTeam = foldBy(
  (user: User) => user.team,
  () => 0,
  (total, user) => total + user.id,
);
expectTypeOf(totalByTeam(users)).toEqualTypeOf<Map<string | null, number>>();
expectTypeOf(
  later.pipe(
    stream,
    later.foldBy(
      byId,
      (): User[] => [],
      (list, user) => [...list, user],
    ),
  ),
).toEqualTypeOf<Promise<Map<number, User[]>>>();
