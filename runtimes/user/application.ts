// A user's file. compilers.spec.ts compiles it against the installed package, with no Node or DOM types.
import {
  byRef,
  collated,
  collect,
  filter,
  isStop,
  iter,
  map,
  meanBy,
  peekable,
  pipe,
  range,
  sortedBy,
  stepBy,
  stop,
  sum,
  take,
  toMap,
  tryFold,
  zip,
  type Stage,
} from "stridewise";
import * as later from "stridewise/async";
import { compile } from "stridewise/compile";
import { readLines, readRecords } from "stridewise/files";
import stridewise from "stridewise/plugin";
import { SIZE_HINT, type Advanceable, type SizeHint, type SizeHinted } from "stridewise/protocol";
import { checkSource, checkStage } from "stridewise/testing";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Takes a value of exactly the type `Expected`, so that `any` does not pass. */
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;

class Zeros implements IterableIterator<number>, Advanceable, SizeHinted {
  next(): IteratorResult<number> {
    return { value: 0, done: false };
  }
  [Symbol.advanceBy](n: number): number {
    return n;
  }
  [SIZE_HINT](): SizeHint {
    return [Infinity, Infinity];
  }
  [Symbol.iterator](): this {
    return this;
  }
}

const users = [{ id: 1, name: "a" }];

exactly<number[]>()(
  pipe(
    new Zeros(),
    stepBy(2),
    filter((x) => x > 0),
    take(1),
    collect,
  ),
);
exactly<bigint | 0>()(pipe(range(0n, 3n), sum));
exactly<[string, number][]>()(pipe("ab", zip(range(2)), collect));
exactly<Map<number, string>>()(
  pipe(
    users,
    map((user) => [user.id, user.name]),
    toMap,
  ),
);
exactly<number>()(
  compile(
    map((x: number) => x * 2),
    sum,
  )([1]),
);
exactly<Promise<string[]>>()(
  later.pipe(
    users,
    later.map(async (user) => user.name),
    later.collect,
  ),
);
exactly<string[]>()(collect(readLines("app.log", { encoding: "gbk" })));
exactly<Promise<string[]>>()(later.pipe(readRecords("app.log", 4), later.splitLines(), later.collect));
checkSource(() => range(3));

type User = (typeof users)[number];
const byName: Stage<User, User> = sortedBy((user: User) => collated(user.name, new Intl.Collator("de")));
checkStage(byName, users);
exactly<number | undefined>()(
  pipe(
    users,
    byName,
    meanBy((user) => user.id),
  ),
);
exactly<Promise<number>>()(later.count(later.pipe(users, later.tee(2, { buffer: 4 }))[1]));
exactly<string>()(stridewise.vite({ report: true }).name);

const total = pipe(
  range(9),
  tryFold(0, (sum, x) => (x > 5 ? stop("large") : sum + x)),
);
if (isStop(total)) exactly<"large">()(total.value);
else exactly<number>()(total);

// @ts-expect-error A string has no sum.
pipe("ab", sum);

export async function handles(): Promise<void> {
  using numbers = iter(range(9));
  using chars = peekable("ab");
  await using lines = later.iter(["a"]);
  exactly<number[]>()(pipe(numbers, byRef, take(2), collect));
  exactly<string | undefined>()(chars.peek());
  exactly<string | undefined>()(await lines.nth(0));
}
