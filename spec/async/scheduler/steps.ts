// The steps for random pipelines, in addition to those from the law table. Every stage maps small numbers to small
// numbers. `L` is the sync or async entry. `k` has the run's tools: `n` is a count from 1 to 3, `f` wraps a callback,
// and `other()` and `part` make sources.

const isOdd = (x) => x % 2 === 1;
const isSmall = (x) => x < 5;
const third = (x) => x % 3;
const ascending = (a, b) => a - b;
export const digest = (L) =>
  L.mapPure((group) => [group].flat(2).reduce((sum, x) => (sum * 3 + (Number(x) || 0)) % 8, 1));
const unchanged = (source) => source;
const partOf = (k) => k.f((x) => k.part([x, x + 1].slice(x % 3)));

/** Stages whose async form pulls from each source, and calls each callback, exactly as the sync form does. */
export const IN_STEP = {
  map: (L, k) => [L.map(k.f((x) => (x + 3) % 8))],
  mapPure: (L, k) => [L.mapPure(k.f((x) => 7 - x))],
  filter: (L, k) => [L.filter(k.f(isOdd))],
  scan: (L, k) => [
    L.scan(
      0,
      k.f((sum, x) => (sum + x) % 8),
    ),
  ],
  uniqueBy: (L, k) => [L.uniqueBy(k.f(third))],
  enumerate: (L) => [L.enumerate, digest(L)],
  withPosition: (L) => [L.withPosition, digest(L)],
  take: (L, k) => [L.take(k.n - 1)],
  skip: (L, k) => [L.skip(k.n)],
  stepBy: (L, k) => [L.stepBy(k.n)],
  skipEvery: (L, k) => [L.skipEvery(k.n + 1)],
  takeLast: (L, k) => [L.takeLast(k.n)],
  skipLast: (L, k) => [L.skipLast(k.n)],
  takeWhile: (L, k) => [L.takeWhile(k.f(isSmall))],
  takeWhileInclusive: (L, k) => [L.takeWhileInclusive(k.f(isSmall))],
  skipWhile: (L, k) => [L.skipWhile(k.f(isSmall))],
  pickAt: (L, k) => [L.pickAt(k.other([0, k.n, 4]))],
  chunks: (L, k) => [L.chunks(k.n), digest(L)],
  windows: (L, k) => [L.windows(k.n), digest(L)],
  chunkBy: (L, k) => [L.chunkBy(k.f(isOdd)), digest(L)],
  splitBetween: (L, k) => [L.splitBetween(k.f((a, b) => a > b)), digest(L)],
  batching: (L, k) => [L.batching((handle) => handle.nth(k.n - 1))],
  intersperseWith: (L, k) => [L.intersperseWith(k.f(() => 0))],
  padEnd: (L, k) => [L.padEnd(k.n + 2, 0)],
  chain: (L, k) => [L.chain(k.other(), k.other())],
  chainOfHandles: (L, k) => [L.chain(L.iter(k.other()), L.skip(1)(L.peekable(k.other())))],
  flattenOfHandles: (L, k) => [(source) => [source, L.iter(k.other()), L.skip(1)(L.iter(k.other()))], L.flatten],
  zip: (L, k) => [L.zip(k.other()), digest(L)],
  zipExact: (L, k) => [L.zipExact(k.other()), digest(L)],
  zipLongest: (L, k) => [L.zipLongest(k.other()), digest(L)],
  interleave: (L, k) => [L.interleave(k.other())],
  flatMap: (L, k) => [L.flatMap(partOf(k))],
  cycle: (L) => [L.cycle, L.take(7)],
  sortedBy: (L, k) => [L.sortedBy(k.f(third))],
  mergeSorted: (L, k) => [(source) => [source, k.other(), k.other()], L.mergeSortedWith(k.f(ascending))],
  joinSorted: (L, k) => [
    L.sorted,
    L.joinSorted(k.other([1, 1, 4]), k.f(Number), k.f(Number), { kind: "full" }),
    digest(L),
  ],
  onClose: (L, k) => [L.onClose(k.cleanUp())],
  catchError: (L, k) => [L.catchError(k.f((error) => (k.caught(error), k.part([6, 7]))))],
  reconnect: (L, k) => {
    const again = k.f((error) => (k.caught(error), k.part([5])));
    return [L.catchError((error) => (k.caught(error), L.catchError(again)(k.part([6, 7]))))];
  },
  iter: (L, k) => [L.iter, k.own],
  lent: (L) => [L.iter, (handle) => L.onClose(() => handle.return())(L.byRef(handle))],
  timeout: (L) => [L.timeout?.(1e6) ?? unchanged],
  rateLimit: (L, k) => [L.rateLimit?.(k.n, 0) ?? unchanged],
};

/** Only the async `tee` has a `buffer` option. `L.prefetch` exists only in the async entry. */
const boundedTee = (L, buffer) => (L.prefetch ? L.tee(2, { buffer }) : L.tee(2));

/** Stages that read ahead or share a source, so they may hit an error that the sync form never reaches. */
export const AHEAD = {
  prefetch: (L, k) => [L.prefetch?.(k.n) ?? unchanged],
  mapConcurrent: (L, k) => [L.mapConcurrent?.(k.n, k.f(third), { buffer: k.n - 1 }) ?? L.map(k.f(third))],
  unordered: (L, k) => [L.mapConcurrent?.(k.n, k.f(third), { ordered: false }) ?? L.map(k.f(third)), L.sorted],
  flatMapConcurrent: (L, k) => [L.flatMapConcurrent?.(k.n, partOf(k)) ?? L.flatMap(partOf(k)), L.sorted],
  merge: (L, k) => [L.map(partOf(k)), L.merge ?? L.flatten, L.sorted],
  mergeOfParts: (L, k) => [L.map(k.f((x) => k.part([x, 7]))), L.mergeSorted],
  chunksTimeout: (L, k) => (L.chunksTimeout ? [L.chunksTimeout(k.n, 1e6), L.flatten] : []),
  rejoinedTee: (L, k) => [boundedTee(L, k.n), ([a, b]) => (k.n === 1 ? L.interleave : L.zipLongest)(b)(a), digest(L)],
  boundedTee: (L, k) => [boundedTee(L, k.n + 1), ([a, b]) => L.zip(L.skip(k.n)(b))(a), digest(L)],
  tee: (L, k) => [L.tee(2), ([a, b]) => L.zip(L.skip(k.n)(b))(a), digest(L)],
};

export const CONSUMERS = {
  collect: (L) => L.collect,
  count: (L) => L.count,
  last: (L) => L.last,
  nth: (L, k) => L.nth(k.n),
  find: (L, k) => L.find(k.f((x) => x > 4)),
  fold: (L, k) =>
    L.fold(
      0,
      k.f((sum, x) => (sum + x) % 8),
    ),
  maxBy: (L, k) => L.maxBy(k.f(third)),
  smallestWith: (L, k) => L.smallestWith(k.n, k.f(ascending)),
  cmp: (L, k) => L.cmp(k.other()),
};

/** Calls `f` with `value`: at once, or when it resolves if it is a promise. */
const then = (value, f) => (value instanceof Promise ? value.then(f) : f(value));

/** Makes a call without awaiting it, and ignores its failure. */
const ignore = (call) => void (async () => await call())().catch(() => {});

/**
 * Calls on a handle `h`. While the callback of a call marked `asks` is pending, a call marked `looks` bypasses the
 * queue. While that of a call marked `holds` is pending, every call does. The fuzzer avoids both overlaps.
 */
export const CALLS = {
  next: { make: () => (h) => h.next() },
  nth: { make: (k) => (h) => h.nth(k.n) },
  advanceBy: { make: (k) => (h) => h.advanceBy(k.n) },
  nextChunk: { make: (k) => (h) => h.nextChunk(k.n) },
};

const withCallback = (method, f) => (k) => {
  const callback = k.f(f);
  return (h) => h[method](callback);
};

export const PEEKABLE_CALLS = {
  ...CALLS,
  peekNth: { looks: true, make: (k) => (h) => h.peekNth(k.n - 1) },
  peekChunk: { looks: true, make: (k) => (h) => h.peekChunk(k.n) },
  putBack: { make: (k) => (h) => h.putBack(k.n) },
  peekMut: { asks: true, make: withCallback("peekMut", third) },
  nextIf: { asks: true, make: withCallback("nextIf", isOdd) },
  nextWhile: { asks: true, make: withCallback("nextWhile", isSmall) },
  advanceWhile: { asks: true, make: withCallback("advanceWhile", isSmall) },
  nextIfMap: { asks: true, make: withCallback("nextIfMap", (x) => (isOdd(x) ? x : null)) },
  peekingNextIf: {
    asks: true,
    make:
      (k, f = k.f(isOdd)) =>
      (h) =>
        h.nextIf((x) => then(h.peekNth(1), (y = 0) => f(x + y))),
  },
  latePeekingNextIf: {
    asks: true,
    make:
      (k, f = k.f(third)) =>
      (h) =>
        h.nextIf((x) => then(f(x), (n) => then(h.peekNth(Math.abs(n)), isOdd))),
  },
  readingNextIfMap: {
    holds: true,
    make: () => (h) => h.nextIfMap((x) => then(h.peek(), (y) => (isOdd(x + y) ? h.nth(0) : null))),
  },
  hastyAttempt: {
    holds: true,
    make: (k) => (h) => h.attempt(() => (ignore(() => h.nth(1)), k.n === 1 || null)),
  },
  attempt: {
    holds: true,
    make:
      (k, f = k.f((x) => (isOdd(x) ? x : null))) =>
      (h) =>
        h.attempt(() =>
          then(f(1), () =>
            then(
              h.attempt(() => then(h.nth(0), f)),
              () => then(h.nth(k.n - 1), f),
            ),
          ),
        ),
  },
};

export const MERGER_CALLS = {
  ...PEEKABLE_CALLS,
  add: {
    make:
      (k, source = k.other()) =>
      (h) =>
        h.add(source),
  },
  replaceCompare: { make: withCallback("replaceCompare", (a, b) => b - a) },
};
