import { expectTypeOf } from "expect-type";
import { range } from "stridewise";
import * as A from "stridewise/async";
import { pipe } from "stridewise/async";

interface User {
  id: number;
  tags: string[];
}
type Seq<T> = AsyncIterable<T>;

declare const users: Seq<User>;
declare const promises: Promise<User>[];
declare const stream: ReadableStream<Uint8Array>;
declare function postsOf(id: number, signal: AbortSignal): AsyncGenerator<string>;

expectTypeOf(pipe(users, A.chunksTimeout(100, 200))).toEqualTypeOf<Seq<User[]>>();
expectTypeOf(pipe(promises, A.chunksTimeout(100, 200), A.collect)).toEqualTypeOf<Promise<User[][]>>();
expectTypeOf(pipe(users, A.rateLimit(10, 1000))).toEqualTypeOf<Seq<User>>();
expectTypeOf(pipe(stream, A.timeout(50))).toEqualTypeOf<Seq<Uint8Array>>();
expectTypeOf(pipe(range(3), A.timeout(50), A.rateLimit(1, 1), A.first)).toEqualTypeOf<Promise<number | undefined>>();

expectTypeOf(
  pipe(
    users,
    A.flatMapConcurrent(2, (user) => user.tags),
  ),
).toEqualTypeOf<Seq<string>>();
expectTypeOf(
  pipe(
    users,
    A.flatMapConcurrent(2, (user, signal) => postsOf(user.id, signal)),
  ),
).toEqualTypeOf<Seq<string>>();
expectTypeOf(
  pipe(
    users,
    A.flatMapConcurrent(2, async (user) => (user.id ? promises : [user])),
  ),
).toEqualTypeOf<Seq<User>>();
expectTypeOf(
  pipe(
    users,
    A.flatMapConcurrent(Infinity, async () => stream),
  ),
).toEqualTypeOf<Seq<Uint8Array>>();
expectTypeOf(
  pipe(
    users,
    A.mapConcurrent(2, async (user) => user.id, { ordered: true, buffer: 10 }),
  ),
).toEqualTypeOf<Seq<number>>();

// @ts-expect-error A string is not a part.
A.flatMapConcurrent(2, (user: User) => String(user.id));
// @ts-expect-error `ms` is required.
A.chunksTimeout(100);
// @ts-expect-error The buffer is a count.
A.mapConcurrent(2, String, { buffer: true });

expectTypeOf(pipe(users, A.tee(2, { buffer: 16 }))).toEqualTypeOf<[A.AsyncHandle<User>, A.AsyncHandle<User>]>();
expectTypeOf(pipe(range(3), A.tee(Number("2"), { buffer: undefined }))).toEqualTypeOf<A.AsyncHandle<number>[]>();
// @ts-expect-error The buffer is an option.
A.tee(2, 16);
