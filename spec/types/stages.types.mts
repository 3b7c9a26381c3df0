import { expectTypeOf } from "expect-type";
import {
  batching,
  chunkBy,
  chunks,
  chunksExact,
  dedup,
  dedupBy,
  drop,
  dropWhile,
  filterMap,
  flatMap,
  flatten,
  inspect,
  interleave,
  intersperse,
  intersperseWith,
  mapWhile,
  pairwise,
  pipe,
  range,
  rev,
  reverse,
  scan,
  shard,
  skip,
  skipLast,
  skipWhile,
  sorted,
  sortedBy,
  sortedWith,
  split,
  stop,
  takeLast,
  takeWhile,
  toMap,
  unique,
  uniqueBy,
  windows,
  withPosition,
  zipLongest,
  type Peekable,
  type Position,
} from "stridewise";

interface User {
  id: number;
  name: string;
  email?: string;
}

declare const users: User[];
declare const numbers: readonly number[];
declare const words: Set<string>;
declare const mixed: (string | number)[];
declare const bare: Iterator<boolean>;
declare function id(entity: { id: number }): number;
declare function byId(a: { id: number }, b: { id: number }): number;
declare function isString(value: unknown): value is string;
declare function generate(): Generator<bigint, string>;

// `null` and `undefined` are removed from the result's type, and pairs stay tuples.
expectTypeOf(
  pipe(
    users,
    filterMap((user) => user.email),
  ),
).toEqualTypeOf<Iterable<string>>();
expectTypeOf(
  pipe(
    users,
    filterMap((user) => (user.email ? [user.id, user.email] : null)),
    toMap,
  ),
).toEqualTypeOf<Map<number, string>>();
expectTypeOf(
  pipe(
    users,
    mapWhile((user) => user.email ?? null),
  ),
).toEqualTypeOf<Iterable<string>>();
expectTypeOf(
  pipe(
    numbers,
    batching((it) => it.nth(1)),
  ),
).toEqualTypeOf<Iterable<number>>();
pipe(
  words,
  batching((it) => expectTypeOf(it).toEqualTypeOf<Peekable<string>>()),
);

// Stages that flatten nested iterables.
expectTypeOf(
  pipe(
    numbers,
    flatMap((x) => [x, -x]),
  ),
).toEqualTypeOf<Iterable<number>>();
expectTypeOf(
  pipe(
    numbers,
    flatMap((x) => [x, "a"]),
  ),
).toEqualTypeOf<Iterable<number | string>>();
expectTypeOf(
  pipe(
    numbers,
    flatMap((x) => (x > 0 ? range(x) : [])),
  ),
).toEqualTypeOf<Iterable<number>>();
expectTypeOf(
  pipe(
    numbers,
    flatMap((x) => (x > 0 ? words : numbers)),
  ),
).toEqualTypeOf<Iterable<string | number>>();
expectTypeOf(
  pipe(
    numbers,
    flatMap(() => bare),
  ),
).toEqualTypeOf<Iterable<boolean>>();
expectTypeOf(pipe(numbers, flatMap(generate))).toEqualTypeOf<Iterable<bigint>>();
expectTypeOf(
  pipe(
    users,
    flatMap((user) => [[user.id, user.name]]),
    toMap,
  ),
).toEqualTypeOf<Map<number, string>>();
expectTypeOf(
  pipe(
    [[1], [2]] as unknown[][],
    flatMap((part) => part),
  ),
).toEqualTypeOf<Iterable<unknown>>();
expectTypeOf(pipe([numbers, words, bare], flatten)).toEqualTypeOf<Iterable<number | string | boolean>>();
expectTypeOf(pipe([[numbers]], flatten)).toEqualTypeOf<Iterable<readonly number[]>>();
expectTypeOf(pipe([range(1)], flatten)).toEqualTypeOf<Iterable<number>>();
// @ts-expect-error A string is not a part.
flatten(words);
// @ts-expect-error A string is not a part.
flatMap((user: User) => user.name);

export function inGenericCode<T>(parts: Iterable<T[]>, lazyParts: Iterable<T>[]): Iterable<T>[] {
  return [
    pipe(parts, flatten),
    pipe(
      parts,
      flatMap((part) => part),
    ),
    pipe(lazyParts, flatten),
    pipe(
      lazyParts,
      flatMap((part) => part),
    ),
  ];
}

// The accumulator's type comes from `init`, and does not include `Stop`.
expectTypeOf(
  pipe(
    words,
    scan(0, (total, word) => total + word.length),
  ),
).toEqualTypeOf<Iterable<number>>();
expectTypeOf(
  pipe(
    words,
    scan("", (text, word) => (word ? text + word : stop("empty"))),
  ),
).toEqualTypeOf<Iterable<string>>();

// A callback for a wider type keeps the item's own type, and a type guard narrows it.
expectTypeOf(pipe(users, inspect(id))).toEqualTypeOf<Iterable<User>>();
expectTypeOf(pipe(users, inspect(console.log))).toEqualTypeOf<Iterable<User>>();
expectTypeOf(pipe(users, takeWhile(id))).toEqualTypeOf<Iterable<User>>();
expectTypeOf(pipe(mixed, takeWhile(isString))).toEqualTypeOf<Iterable<string>>();
expectTypeOf(pipe(mixed, skipWhile(isString))).toEqualTypeOf<Iterable<string | number>>();
expectTypeOf(pipe(users, dedupBy(id), uniqueBy(id), sortedBy(id), sortedWith(byId))).toEqualTypeOf<Iterable<User>>();
expectTypeOf(pipe(users, chunkBy(id))).toEqualTypeOf<Iterable<[number, User[]]>>();
expectTypeOf(pipe(users, split(id))).toEqualTypeOf<Iterable<User[]>>();

// Inline callbacks need no annotation.
expectTypeOf(
  pipe(
    users,
    inspect((user) => user.id),
    takeWhile((user) => user.id),
    skipWhile((user) => user.id),
    dedupBy((user) => user.id),
    uniqueBy((user) => user.id),
    sortedBy((user) => user.name),
    sortedWith((a, b) => a.id - b.id),
  ),
).toEqualTypeOf<Iterable<User>>();
expectTypeOf(
  pipe(
    users,
    chunkBy((user) => user.email),
  ),
).toEqualTypeOf<Iterable<[string | undefined, User[]]>>();
expectTypeOf(
  pipe(
    words,
    split((word) => word === ""),
  ),
).toEqualTypeOf<Iterable<string[]>>();

expectTypeOf(pipe(users, takeLast(2), skipLast(1), shard(0, 2), dedup, unique)).toEqualTypeOf<Iterable<User>>();
expectTypeOf(pipe(mixed, sorted)).toEqualTypeOf<Iterable<string | number>>();
// @ts-expect-error Objects have no natural order.
sorted(users);
// @ts-expect-error Objects have no natural order.
sortedBy((user: User) => user);

expectTypeOf(pipe(users, chunks(2))).toEqualTypeOf<Iterable<User[]>>();
expectTypeOf(pipe(users, chunksExact(2))).toEqualTypeOf<Iterable<User[]>>();
expectTypeOf(pipe(users, windows(2))).toEqualTypeOf<Iterable<User[]>>();
expectTypeOf(pipe(users, pairwise)).toEqualTypeOf<Iterable<[User, User]>>();
expectTypeOf(pipe(users, withPosition)).toEqualTypeOf<Iterable<[Position, User]>>();
expectTypeOf<Position>().toEqualTypeOf<"first" | "middle" | "last" | "only">();

expectTypeOf(pipe(numbers, intersperse("-"))).toEqualTypeOf<Iterable<number | string>>();
expectTypeOf(
  pipe(
    numbers,
    intersperseWith(() => new Date()),
  ),
).toEqualTypeOf<Iterable<number | Date>>();
expectTypeOf(pipe(numbers, interleave(words, users))).toEqualTypeOf<Iterable<number | string | User>>();
expectTypeOf(pipe(numbers, zipLongest(words, users))).toEqualTypeOf<
  Iterable<[number | undefined, string | undefined, User | undefined]>
>();

expectTypeOf(drop).toEqualTypeOf(skip);
expectTypeOf(dropWhile).toEqualTypeOf(skipWhile);
expectTypeOf(reverse).toEqualTypeOf(rev);
