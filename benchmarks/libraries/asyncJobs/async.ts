import {
  all,
  byRef,
  chain,
  chunkBy,
  chunks,
  collect,
  consume,
  count,
  countBy,
  dedup,
  enumerate,
  filter,
  filterMap,
  find,
  flatMap,
  flatten,
  fold,
  forEach,
  fromPages,
  groupBy,
  inspect,
  intersperse,
  iter,
  last,
  map,
  maxBy,
  mergeSorted,
  nextIf,
  pairwise,
  peekable,
  pipe,
  scan,
  skip,
  skipEvery,
  skipWhile,
  stepBy,
  sum,
  take,
  takeWhile,
  unique,
  windows,
  withPosition,
  zip,
} from "stridewise/async";
import { forBothSources, PAGE_SIZE, type Feed } from "../../workloads/asyncJobs.js";

function from<T>({ source, items, fetchPage }: Feed<T>): AsyncIterable<T> {
  return source === "pages" ? fromPages({ pageSize: PAGE_SIZE, fetchPage }) : items();
}

export default forBothSources({
  map: (feed) =>
    pipe(
      from(feed),
      map((n) => n * 3),
      collect,
    ),
  asyncMap: (feed) =>
    pipe(
      from(feed),
      map(async (n) => n * 3),
      collect,
    ),
  filter: (feed) =>
    pipe(
      from(feed),
      filter((user) => user.active),
      collect,
    ),
  asyncFilter: (feed) =>
    pipe(
      from(feed),
      filter(async (user) => user.active),
      count,
    ),
  filterMapSum: (feed) =>
    pipe(
      from(feed),
      filter((n) => n % 2 === 1),
      map((n) => n * 3),
      sum,
    ),
  filterMap: (feed) =>
    pipe(
      from(feed),
      filterMap((user) => (user.active ? user.name : undefined)),
      collect,
    ),
  flatMap: (feed) =>
    pipe(
      from(feed),
      flatMap((user) => user.skills),
      collect,
    ),
  flatten: (feed) => pipe(from(feed), flatten, sum),
  take: (feed) => pipe(from(feed), take(feed.length * 0.75), collect),
  skip: (feed) => pipe(from(feed), skip(250), collect),
  stepBy: (feed) => pipe(from(feed), stepBy(3), collect),
  skipEvery: (feed) => pipe(from(feed), skipEvery(3), collect),
  takeWhile: (feed) =>
    pipe(
      from(feed),
      takeWhile((user) => user.id < feed.length * 0.75),
      collect,
    ),
  skipWhile: (feed) =>
    pipe(
      from(feed),
      skipWhile((user) => user.id < 250),
      collect,
    ),
  async enumerate(feed) {
    let total = 0;
    await pipe(
      from(feed),
      enumerate,
      forEach(([index, n]) => {
        total += (index % 4) * n;
      }),
    );
    return total;
  },
  zip: (feed) => pipe(from(feed), zip(from(feed)), collect),
  chain: (feed) => pipe(from(feed), chain(from(feed)), collect),
  chunks: (feed) => pipe(from(feed), chunks(8), collect),
  windows: (feed) => pipe(from(feed), windows(3), collect),
  pairwise: (feed) =>
    pipe(
      from(feed),
      pairwise,
      filter(([before, n]) => n > before),
      count,
    ),
  chunkBy: (feed) =>
    pipe(
      from(feed),
      chunkBy((user) => user.team),
      collect,
    ),
  dedup: (feed) => pipe(from(feed), dedup, collect),
  unique: (feed) => pipe(from(feed), unique, collect),
  scan: (feed) =>
    pipe(
      from(feed),
      scan(0, (total, n: number) => total + n),
      collect,
    ),
  async inspect(feed) {
    let total = 0;
    await pipe(
      from(feed),
      inspect((n) => {
        total += n;
      }),
      consume,
    );
    return total;
  },
  intersperse: (feed) => pipe(from(feed), intersperse("and"), collect),
  withPosition: (feed) => pipe(from(feed), withPosition, collect),
  mergeSorted: (feed) => collect(mergeSorted([from(feed), from(feed)])),
  collect: (feed) => collect(from(feed)),
  count: (feed) =>
    pipe(
      from(feed),
      filter((user) => user.pay > 60_000),
      count,
    ),
  sum: (feed) => sum(from(feed)),
  fold: (feed) =>
    pipe(
      from(feed),
      fold(0, (total, user) => total + user.skills.length),
    ),
  find: (feed) =>
    pipe(
      from(feed),
      find((user) => user.id === feed.length * 0.75),
    ),
  all: (feed) =>
    pipe(
      from(feed),
      all((n) => n >= 0),
    ),
  last: (feed) =>
    pipe(
      from(feed),
      map((user) => user.name),
      last,
    ),
  maxBy: (feed) =>
    pipe(
      from(feed),
      maxBy((user) => user.pay),
    ),
  groupBy: (feed) =>
    pipe(
      from(feed),
      groupBy((user) => user.team),
    ),
  countBy: (feed) =>
    pipe(
      from(feed),
      countBy((user) => user.team),
    ),
  async forEach(feed) {
    let total = 0;
    await pipe(
      from(feed),
      forEach((n) => {
        total += n;
      }),
    );
    return total;
  },
  async asyncForEach(feed) {
    let total = 0;
    await pipe(
      from(feed),
      forEach(async (n) => {
        total += n;
      }),
    );
    return total;
  },
  async forAwait(feed) {
    let total = 0;
    const tripled = pipe(
      from(feed),
      filter((n) => n % 2 === 1),
      map((n) => n * 3),
    );
    for await (const n of tripled) total += n;
    return total;
  },
  async next(feed) {
    let total = 0;
    const items = iter(from(feed));
    for (let step = await items.next(); !step.done; step = await items.next()) total += step.value;
    return total;
  },
  async nextWhile(feed) {
    const found: number[][] = [];
    const items = peekable(from(feed));
    do found.push(await items.nextWhile((n) => n < 850));
    while (!(await items.next()).done);
    return found;
  },
  async nextIf(feed) {
    let total = 0;
    const items = peekable(from(feed));
    for (;;) {
      const small = await items.nextIf((n) => n < 850);
      if (small !== undefined) total += small;
      else if ((await items.next()).done) return total;
    }
  },
  async peek(feed) {
    let total = 0;
    const items = peekable(from(feed));
    for (let n = await items.peek(); n !== undefined; n = await items.peek()) {
      if (n < 850) total += n;
      await items.next();
    }
    return total;
  },
  async nextIfMap(feed) {
    let total = 0;
    const items = peekable(from(feed));
    for (;;) {
      const small = await items.nextIfMap((n) => (n < 850 ? n : undefined));
      if (small !== undefined) total += small;
      else if ((await items.next()).done) return total;
    }
  },
  byRef: (feed) => pipe(iter(from(feed)), byRef, sum),
  runStage: (feed) =>
    pipe(
      peekable(from(feed)),
      nextIf((n) => n >= 0),
      sum,
    ),
});
