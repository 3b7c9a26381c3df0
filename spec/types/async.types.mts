import { Readable } from "node:stream";
import { createInterface } from "node:readline";
import { expectTypeOf } from "expect-type";
import { range, peekable as peekableSync, type SizeHint } from "stridewise";
import * as A from "stridewise/async";
import { pipe, stop, type AsyncHandle, type AsyncMerger, type AsyncPeekable, type Stop } from "stridewise/async";

interface User {
  id: number;
  name: string;
}
type Seq<T> = AsyncIterable<T>;

declare const numbers: AsyncGenerator<number>;
declare const users: Seq<User>;
declare const mixed: Seq<string | number>;
declare const promises: Promise<User>[];
declare const stream: ReadableStream<Uint8Array>;
declare const signal: AbortSignal;
const hasId = (item: { id: number }) => item.id > 0;
const isText = (item: unknown): item is string => typeof item === "string";

// What counts as a source
expectTypeOf(pipe(numbers, A.collect)).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(pipe(range(3), A.collect)).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(pipe("abc", A.collect)).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(pipe(promises, A.collect)).toEqualTypeOf<Promise<User[]>>();
expectTypeOf(pipe([1, Promise.resolve(2)], A.collect)).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(pipe(stream, A.collect)).toEqualTypeOf<Promise<Uint8Array[]>>();
expectTypeOf(pipe(createInterface(Readable.from([])), A.collect)).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(
  pipe(
    promises,
    A.map((user) => user.name),
  ),
).toEqualTypeOf<Seq<string>>();
expectTypeOf(
  pipe(
    promises,
    A.filter((user) => user.id > 0),
  ),
).toEqualTypeOf<Seq<User>>();
expectTypeOf(
  pipe(
    "abc",
    A.filter((char) => char.length > 0),
  ),
).toEqualTypeOf<Seq<string>>();
expectTypeOf(
  pipe(
    stream,
    A.map((chunk) => chunk.length),
  ),
).toEqualTypeOf<Seq<number>>();
// @ts-expect-error A promise of a source has to be awaited.
A.collect(Promise.resolve([1]));

// Sources
expectTypeOf(A.fromIndex(3, async (i) => [i, "a"])).toEqualTypeOf<Seq<[number, string]>>();
expectTypeOf(A.fromFn(async () => /a/.exec("a"))).toEqualTypeOf<Seq<RegExpExecArray>>();
expectTypeOf(A.onceWith(async () => "a".length)).toEqualTypeOf<Seq<number>>();
expectTypeOf(A.repeatWith(Math.random)).toEqualTypeOf<Seq<number>>();
expectTypeOf(A.successors(1, async (x) => (x < 9 ? x + 1 : null))).toEqualTypeOf<Seq<number>>();
expectTypeOf(A.unfold(0, async (n) => (n < 3 ? [String(n), n + 1] : undefined))).toEqualTypeOf<Seq<string>>();
expectTypeOf(A.concat(numbers, "ab", promises)).toEqualTypeOf<Seq<number | string | User>>();
expectTypeOf(A.cartesianProduct(numbers, users)).toEqualTypeOf<Seq<[number, User]>>();
expectTypeOf(A.fromPages({ pageSize: 9, fetchPage: (page) => Promise.all(promises.slice(page)) })).toEqualTypeOf<
  Seq<User>
>();
expectTypeOf(
  A.fromState({
    start: async () => ({ at: 0 }),
    hasNext: (s) => s.at < 3,
    step: (s) => s.at++,
    snapshot: async (s) => String(s.at),
  }),
).toEqualTypeOf<Seq<string>>();

// Stages that keep the item's type
expectTypeOf(
  pipe(users, A.take(1), A.skip(1), A.stepBy(2), A.skipEvery(2), A.shard(0, 2), A.takeLast(1), A.skipLast(1)),
).toEqualTypeOf<Seq<User>>();
expectTypeOf(pipe(users, A.dedup, A.unique, A.cycle, A.byRef, A.prefetch(2), A.withSignal(signal))).toEqualTypeOf<
  Seq<User>
>();
expectTypeOf(
  pipe(
    users,
    A.filter(hasId),
    A.filter(Boolean),
    A.takeWhile(hasId),
    A.skipWhile(hasId),
    A.nextIf(hasId),
    A.nextUntil(hasId),
  ),
).toEqualTypeOf<Seq<User>>();
expectTypeOf(
  pipe(
    users,
    A.inspect(async (u) => u.id),
    A.dedupBy((u) => u.id),
    A.uniqueBy(async (u) => u.id),
    A.skipWhile((u) => u.id),
  ),
).toEqualTypeOf<Seq<User>>();
expectTypeOf(
  pipe(
    users,
    A.sortedBy(async (u) => u.id),
    A.sortedWith(async (a, b) => a.id - b.id),
    A.when(true, A.take(1)),
  ),
).toEqualTypeOf<Seq<User>>();
expectTypeOf(pipe(users, A.memoize)).toEqualTypeOf<Seq<User>>();
expectTypeOf(pipe(numbers, A.sorted)).toEqualTypeOf<Seq<number>>();
expectTypeOf(pipe(mixed, A.nextIfEq("a"))).toEqualTypeOf<Seq<string | number>>();
expectTypeOf(pipe(mixed, A.filter(isText))).toEqualTypeOf<Seq<string>>();
expectTypeOf(pipe(mixed, A.takeWhile(isText))).toEqualTypeOf<Seq<string>>();
// Not in TypeScript 5.4: it infers no type guards.
expectTypeOf(
  pipe(
    mixed,
    A.nextIf((x) => typeof x === "number"),
  ),
).toEqualTypeOf<Seq<number>>();

// Stages that change the item's type
expectTypeOf(
  pipe(
    users,
    A.map(async (u) => [u.id, u.name]),
    A.toMap,
  ),
).toEqualTypeOf<Promise<Map<number, string>>>();
expectTypeOf(
  pipe(
    users,
    A.map((u) => (u.id ? u.name : Promise.resolve(u.name))),
  ),
).toEqualTypeOf<Seq<string>>();
expectTypeOf(
  pipe(
    users,
    A.mapPure(async (u) => u.name),
  ),
).toEqualTypeOf<Seq<string>>();
expectTypeOf(
  pipe(
    users,
    A.mapConcurrent(4, (u, signal) => fetch(u.name, { signal }), { ordered: false }),
  ),
).toEqualTypeOf<Seq<Response>>();
expectTypeOf(
  pipe(
    users,
    A.filterMap(async (u) => (u.id ? u.name : null)),
  ),
).toEqualTypeOf<Seq<string>>();
expectTypeOf(
  pipe(
    users,
    A.mapWhile(async (u) => (u.id ? u.name : undefined)),
  ),
).toEqualTypeOf<Seq<string>>();
expectTypeOf(
  pipe(
    users,
    A.nextIfMap(async (u) => (u.id ? u.name : A.putBack(u))),
  ),
).toEqualTypeOf<Seq<string>>();
expectTypeOf(
  pipe(
    users,
    A.scan(0, async (n, u) => (u.id ? n + u.id : stop())),
  ),
).toEqualTypeOf<Seq<number>>();
expectTypeOf(
  pipe(
    users,
    A.flatMap(async (u) => [u.name]),
  ),
).toEqualTypeOf<Seq<string>>();
expectTypeOf(
  pipe(
    users,
    A.flatMap(async function* (u) {
      yield u.id;
    }),
  ),
).toEqualTypeOf<Seq<number>>();
expectTypeOf(pipe([numbers, users, promises], A.flatten)).toEqualTypeOf<Seq<number | User>>();
expectTypeOf(pipe([numbers, users], A.merge)).toEqualTypeOf<Seq<number | User>>();
expectTypeOf(pipe(users, A.enumerate)).toEqualTypeOf<Seq<[number, User]>>();
expectTypeOf(pipe(users, A.withPosition)).toEqualTypeOf<Seq<["first" | "middle" | "last" | "only", User]>>();
expectTypeOf(pipe(users, A.chain(numbers))).toEqualTypeOf<Seq<User | number>>();
expectTypeOf(pipe(users, A.interleave(numbers))).toEqualTypeOf<Seq<User | number>>();
expectTypeOf(pipe(users, A.zip(numbers, promises))).toEqualTypeOf<Seq<[User, number, User]>>();
expectTypeOf(pipe(users, A.zipLongest(numbers))).toEqualTypeOf<Seq<[User | undefined, number | undefined]>>();
expectTypeOf(pipe(users, A.intersperse(null))).toEqualTypeOf<Seq<User | null>>();
expectTypeOf(
  pipe(
    users,
    A.intersperseWith(async () => null),
  ),
).toEqualTypeOf<Seq<User | null>>();
expectTypeOf(pipe(numbers, A.chunks(2), A.chunksExact(2), A.windows(2))).toEqualTypeOf<Seq<number[][][]>>();
expectTypeOf(pipe(numbers, A.permutations(), A.combinations(2))).toEqualTypeOf<Seq<number[][]>>();
expectTypeOf(pipe(numbers, A.combinationsWithReplacement(2), A.powerset)).toEqualTypeOf<Seq<number[][]>>();
expectTypeOf(pipe(users, A.pairwise)).toEqualTypeOf<Seq<[User, User]>>();
expectTypeOf(
  pipe(
    users,
    A.chunkBy(async (u) => u.name),
  ),
).toEqualTypeOf<Seq<[string, User[]]>>();
expectTypeOf(
  pipe(
    users,
    A.split(async (u) => u.id),
  ),
).toEqualTypeOf<Seq<User[]>>();
expectTypeOf(
  pipe(
    users,
    A.batching((handle) => handle.nth(1)),
  ),
).toEqualTypeOf<Seq<User>>();
expectTypeOf(pipe(users, A.tee(2))).toEqualTypeOf<[AsyncHandle<User>, AsyncHandle<User>]>();
expectTypeOf(pipe([numbers, range(3)], A.mergeSorted)).toEqualTypeOf<Seq<number>>();
expectTypeOf(
  pipe(
    [users, promises],
    A.mergeSortedBy(async (u) => u.id),
  ),
).toEqualTypeOf<Seq<User>>();
expectTypeOf(
  pipe(
    [users],
    A.mergeSortedBy((u: { id: number }) => u.id),
  ),
).toEqualTypeOf<Seq<User>>();
expectTypeOf(
  pipe(
    [users],
    A.mergeSortedWith(async (a, b) => a.id - b.id),
  ),
).toEqualTypeOf<Seq<User>>();

// Consumers
type Maybe<T> = Promise<T | undefined>;
expectTypeOf([A.first(users), A.last(users), pipe(users, A.nth(1))]).toEqualTypeOf<Maybe<User>[]>();
expectTypeOf([
  pipe(
    users,
    A.find(async (u) => u.id),
  ),
  pipe(users, A.find(hasId)),
  pipe(
    promises,
    A.find((u) => u.id),
  ),
]).toEqualTypeOf<Maybe<User>[]>();
expectTypeOf([
  pipe(
    users,
    A.minBy(async (u) => u.id),
  ),
  pipe(
    users,
    A.maxBy((u) => u.name),
  ),
]).toEqualTypeOf<Maybe<User>[]>();
expectTypeOf([
  pipe(
    users,
    A.minWith(async (a, b) => a.id - b.id),
  ),
  pipe(
    users,
    A.maxWith((a, b) => a.id - b.id),
  ),
]).toEqualTypeOf<Maybe<User>[]>();
expectTypeOf([
  pipe(numbers, A.min),
  pipe(numbers, A.max),
  pipe(
    users,
    A.position(async (u) => u.id),
  ),
]).toEqualTypeOf<Maybe<number>[]>();
expectTypeOf(pipe(numbers, A.minMax)).toEqualTypeOf<Maybe<[min: number, max: number]>>();
expectTypeOf(pipe(mixed, A.find(isText))).toEqualTypeOf<Maybe<string>>();
expectTypeOf(
  pipe(
    users,
    A.findMap(async (u) => (u.id ? u.name : null)),
  ),
).toEqualTypeOf<Maybe<string>>();
expectTypeOf([pipe(numbers, A.sum), pipe(numbers, A.product), pipe(users, A.count)]).toEqualTypeOf<Promise<number>[]>();
expectTypeOf(pipe([1n], A.sum)).toEqualTypeOf<Promise<bigint | 0>>();
expectTypeOf(
  pipe(
    users,
    A.fold(0, async (n, u) => n + u.id),
  ),
).toEqualTypeOf<Promise<number>>();
expectTypeOf(
  pipe(
    numbers,
    A.reduce(async (a, b) => a + b),
  ),
).toEqualTypeOf<Maybe<number>>();
expectTypeOf(
  pipe(
    users,
    A.reduce(async (text, u) => text + u.name, ""),
  ),
).toEqualTypeOf<Promise<string>>();
expectTypeOf([
  pipe(
    users,
    A.forEach(async (u) => u.id),
  ),
  pipe(users, A.consume),
]).toEqualTypeOf<Promise<void>[]>();
expectTypeOf(pipe(numbers, A.join())).toEqualTypeOf<Promise<string>>();
expectTypeOf([
  pipe(
    users,
    A.any(async (u) => u.id),
  ),
  pipe(
    users,
    A.all((u) => u.id),
  ),
  pipe(mixed, A.includes("a")),
  pipe(users, A.isEmpty),
  pipe(numbers, A.eq([1])),
  pipe(numbers, A.ne(numbers)),
  pipe(
    users,
    A.eqWith(numbers, async (u, n) => u.id === n),
  ),
  pipe(numbers, A.lt([1])),
  pipe(numbers, A.le([1])),
  pipe(numbers, A.gt([1])),
  pipe(numbers, A.ge([1])),
  pipe(numbers, A.isSorted),
  pipe(
    users,
    A.isSortedBy(async (u) => u.id),
  ),
  pipe(
    users,
    A.isSortedWith(async (a, b) => a.id - b.id),
  ),
  pipe(
    users,
    A.isPartitioned(async (u) => u.id),
  ),
]).toEqualTypeOf<Promise<boolean>[]>();
expectTypeOf([
  pipe(numbers, A.cmp([1])),
  pipe(
    users,
    A.cmpWith(numbers, async (u, n) => u.id - n),
  ),
]).toEqualTypeOf<Promise<-1 | 0 | 1>[]>();
expectTypeOf(pipe(users, A.toSet)).toEqualTypeOf<Promise<Set<User>>>();
expectTypeOf(pipe(users, A.enumerate, A.unzip)).toEqualTypeOf<Promise<[number[], User[]]>>();
expectTypeOf(
  pipe(
    users,
    A.groupBy(async (u) => u.name),
  ),
).toEqualTypeOf<Promise<Map<string, User[]>>>();
expectTypeOf(
  pipe(
    users,
    A.countBy(async (u) => u.name),
  ),
).toEqualTypeOf<Promise<Map<string, number>>>();
expectTypeOf(
  pipe(
    users,
    A.partition(async (u) => u.id),
  ),
).toEqualTypeOf<Promise<[accepted: User[], rejected: User[]]>>();
expectTypeOf(pipe(mixed, A.partition(isText))).toEqualTypeOf<Promise<[accepted: string[], rejected: number[]]>>();
expectTypeOf(pipe(users, A.collectInto([]))).toEqualTypeOf<Promise<User[]>>();
expectTypeOf(pipe(numbers, A.collectInto(new Set<number>()))).toEqualTypeOf<Promise<Set<number>>>();
expectTypeOf(
  pipe(
    numbers,
    A.tryFold(0, async (n, x) => (x < 0 ? stop("low") : x > 9 ? stop(9) : n + x)),
  ),
).toEqualTypeOf<Promise<number | Stop<"low"> | Stop<9>>>();
expectTypeOf(
  pipe(
    numbers,
    A.tryReduce(async (a, b) => (b ? a / b : stop("zero"))),
  ),
).toEqualTypeOf<Maybe<number | Stop<"zero">>>();
expectTypeOf(
  pipe(
    users,
    A.tryForEach(async (u) => (u.id ? stop("id") : undefined)),
  ),
).toEqualTypeOf<Maybe<Stop<"id">>>();
expectTypeOf(
  pipe(
    users,
    A.tryFind(async (u) => u.id > 0 || stop("id")),
  ),
).toEqualTypeOf<Maybe<User | Stop<"id">>>();
expectTypeOf(
  pipe(
    numbers,
    A.map(async (x) => x || stop("zero")),
    A.tryCollect,
  ),
).toEqualTypeOf<Promise<number[] | Stop<"zero">>>();

// Handles
expectTypeOf(A.iter(users)).toEqualTypeOf<AsyncHandle<User>>();
expectTypeOf(A.iter({ next: () => numbers.next() })).toEqualTypeOf<AsyncHandle<number>>();
expectTypeOf(A.peekable(promises)).toEqualTypeOf<AsyncPeekable<User>>();
expectTypeOf(A.merger([numbers, [1]])).toEqualTypeOf<AsyncMerger<number>>();
expectTypeOf(A.merger([users], async (a, b) => a.id - b.id)).toEqualTypeOf<AsyncMerger<User>>();
expectTypeOf(A.merger<number>([])).toEqualTypeOf<AsyncMerger<number>>();
expectTypeOf(A.advanceBy(1)(numbers)).toEqualTypeOf<Promise<number>>();
expectTypeOf(A.sizeHint(numbers)).toEqualTypeOf<SizeHint>();
expectTypeOf(pipe(peekableSync("ab"), A.nextIfEq("a"))).toEqualTypeOf<Seq<string>>();

await using tokens = A.peekable(mixed);
expectTypeOf(pipe(tokens, A.byRef, A.take(1))).toEqualTypeOf<Seq<string | number>>();
expectTypeOf([
  tokens.peek(),
  tokens.peekNth(1),
  tokens.nth(1),
  tokens.nextIfEq(1),
  tokens.peekMut(async (x) => x),
]).toEqualTypeOf<Maybe<string | number>[]>();
expectTypeOf([tokens.peekChunk(1), tokens.nextChunk(1), tokens.nextUntil(isText)]).toEqualTypeOf<
  Promise<(string | number)[]>[]
>();
expectTypeOf(tokens.nextIf(isText)).toEqualTypeOf<Maybe<string>>();
expectTypeOf(tokens.advanceWhile(isText)).toEqualTypeOf<Promise<number>>();
expectTypeOf(tokens.nextWhile(isText)).toEqualTypeOf<Promise<string[]>>();
expectTypeOf(tokens.nextIfMap(async (x) => (isText(x) ? x.length : A.putBack(x)))).toEqualTypeOf<Maybe<number>>();
expectTypeOf(tokens.nextIfEach(isText, async (x) => x === 1)).toEqualTypeOf<Maybe<[string, string | number]>>();
expectTypeOf(tokens.nextIfSequence("->")).toEqualTypeOf<Maybe<(string | number)[]>>();
expectTypeOf(tokens.nextBalanced({ pairs: [["(", ")"]], until: isText, key: async (x) => String(x) })).toEqualTypeOf<
  Promise<(string | number)[]>
>();
expectTypeOf(tokens.attempt(async (handle) => (await handle.nextIf(isText))?.length)).toEqualTypeOf<Maybe<number>>();
