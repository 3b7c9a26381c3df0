import * as tools from "iter-tools-es";
import Lazy from "lazy.js";
import "lazy.js/experimental/lazy.es6.js";
import * as lfi from "lfi";
import * as remeda from "remeda";
import * as ours from "stridewise";
import * as oursAsync from "stridewise/async";
import { readLines } from "stridewise/files";
import { explain } from "stridewise/testing";

export type Mapper = (n: number, index?: number) => number;

/** A library's best attempt at each job. Where it has no function for a job, the member is left out. */
export interface Contender {
  label: string;
  /** The name of its package. The built-in iterator helpers have none. */
  name?: string;
  /** The names of its exports and methods. */
  names: string[];
  map: (source: Iterable<number>, f: Mapper) => Iterable<number>;
  /** Maps, takes two items and collects them. */
  firstTwo: (source: Iterable<number>, f: Mapper) => number[];
  /** Maps, and then skips to an item. */
  nth: (source: Iterable<number>, f: Mapper, index: number) => number | undefined;
  /** Skips to an item of a user-defined source that can seek, where the library has its own way to define one. */
  seek?: (length: number, at: Mapper, index: number) => number | undefined;
  /** Maps, and returns the number of items. */
  size?: (source: number[], f: Mapper) => number;
  /** Maps, reverses, and returns the first item. */
  lastByReversing?: (source: number[], f: Mapper) => number | undefined;
  /** Looks at the first item, and then takes it. */
  peekThenTake?: (source: Iterable<number>) => unknown[];
  /** Tries to take the first item twice: with a test that fails, then with one that passes. */
  rejectThenAccept?: (source: Iterable<number>) => unknown[];
  mapAsync?: (source: AsyncIterable<number>, f: Mapper) => Promise<number[]>;
  mapConcurrently?: (source: number[], f: (n: number) => Promise<number>) => Promise<number[]>;
  lineAt?: (path: string, index: number) => unknown;
  /** Skips to an item of a collection that comes in pages of ten. */
  pagedAt?: (fetchPage: (page: number) => Promise<number[]>, index: number) => Promise<number | undefined>;
  /** Maps, and picks three items at random. */
  sampleThree?: (source: number[], f: Mapper) => number[];
  /** The three items with the smallest keys. */
  leastThree?: (source: number[], key: (n: number) => number) => number[];
  /** Batches the items in arrays of three, and ends a batch early after 20 ms. */
  batches?: (source: AsyncIterable<number>) => Promise<number[][]>;
  /** Maps, takes every tenth item, and returns the number of items that were pulled at each step. */
  pullsByStep?: (source: number[], f: Mapper) => unknown[];
  /** Maps with the source and the callback in one call. */
  mapInOneCall?: (source: number[], f: Mapper) => Iterable<number>;
  pick?: (object: { a: number; b: number }) => unknown;
  /** Caveats to print after a "yes", by the feature's `key`. */
  notes?: Record<string, string>;
}

/** The items `at(0)`, `at(1)` …, from an iterator that offers `Symbol.advanceBy`. */
export function seekable(length: number, at: Mapper): Iterable<number> {
  let index = 0;
  const iterator = {
    next: (): IteratorResult<number> =>
      index < length ? { done: false, value: at(index++) } : { done: true, value: undefined },
    [Symbol.advanceBy](n: number): number {
      const passed = Math.min(n, length - index);
      index += passed;
      return passed;
    },
  };
  return { [Symbol.iterator]: () => iterator };
}

function methodsOf(object: object): string[] {
  const prototype = Object.getPrototypeOf(object) as object | null;
  return prototype ? [...Object.getOwnPropertyNames(object), ...methodsOf(prototype)] : [];
}

export const CONTENDERS: Contender[] = [
  {
    label: "stridewise",
    name: "stridewise",
    names: Object.keys(ours),
    map: (source, f) => ours.pipe(source, ours.map(f)),
    firstTwo: (source, f) => ours.pipe(source, ours.map(f), ours.take(2), ours.collect),
    nth: (source, f, index) => ours.pipe(source, ours.mapPure(f), ours.nth(index)),
    size: (source, f) => ours.sizeHint(ours.pipe(source, ours.map(f)))[0],
    lastByReversing: (source, f) => ours.pipe(source, ours.map(f), ours.rev, ours.first),
    peekThenTake(source) {
      const items = ours.peekable(source);
      return [items.peek(), items.nth(0)];
    },
    rejectThenAccept(source) {
      const items = ours.peekable(source);
      return [items.nextIf(() => false), items.nextIf(() => true)];
    },
    mapAsync: (source, f) => oursAsync.pipe(source, oursAsync.map(f), oursAsync.collect),
    mapConcurrently: (source, f) => oursAsync.pipe(source, oursAsync.mapConcurrent(3, f), oursAsync.collect),
    lineAt: (path, index) => ours.pipe(readLines(path), ours.nth(index)),
    pagedAt: (fetchPage, index) =>
      oursAsync.pipe(oursAsync.fromPages({ pageSize: 10, fetchPage }), oursAsync.nth(index)),
    sampleThree: (source, f) => ours.pipe(source, ours.mapPure(f), ours.sample(3)),
    leastThree: (source, key) => ours.pipe(source, ours.smallestBy(3, key)),
    batches: (source) => oursAsync.pipe(source, oursAsync.chunksTimeout(3, 20), oursAsync.collect),
    pullsByStep: (source, f) =>
      explain(source, ours.map(f), ours.stepBy(10), ours.collect).steps.map(({ pulled }) => pulled),
    notes: { skipsArray: "`mapPure`" },
  },
  {
    label: "iterator helpers",
    names: [...Object.getOwnPropertyNames(Iterator), ...methodsOf([].values())],
    map: (source, f) => Iterator.from(source).map(f),
    firstTwo: (source, f) => Iterator.from(source).map(f).take(2).toArray(),
    nth: (source, f, index) => Iterator.from(source).map(f).drop(index).next().value,
  },
  {
    label: "remeda",
    name: "remeda",
    names: Object.keys(remeda),
    map: (source, f) => remeda.pipe(source as number[], remeda.map(f)),
    firstTwo: (source, f) => remeda.pipe(source as number[], remeda.map(f), remeda.take(2)),
    nth: (source, f, index) => remeda.pipe(source as number[], remeda.map(f), remeda.drop(index), remeda.first()),
    size: (source, f) => remeda.pipe(source, remeda.map(f), remeda.length()),
    lastByReversing: (source, f) => remeda.pipe(source, remeda.map(f), remeda.reverse(), remeda.first()),
    mapInOneCall: (source, f) => remeda.map(source, f),
    sampleThree: (source, f) => remeda.pipe(source, remeda.map(f), remeda.sample(3)),
    leastThree: (source, key) => remeda.takeFirstBy(source, 3, key),
    pick: (object) => remeda.pick(object, ["a"]),
    notes: { lazy: "typed for arrays", reusable: "an array" },
  },
  {
    label: "iter-tools-es",
    name: "iter-tools-es",
    names: Object.keys(tools),
    map: (source, f) => tools.map(f, source),
    firstTwo: (source, f) => tools.toArray(tools.take(2, tools.map(f, source))),
    nth: (source, f, index) => tools.first(tools.drop(index, tools.map(f, source))),
    size: (source, f) => tools.size(tools.map(f, source)),
    lastByReversing: (source, f) => tools.first(tools.reverse(tools.map(f, source))),
    peekThenTake(source) {
      const items = tools.peekerate(source);
      return [items.value, tools.first(items.asIterator())];
    },
    mapAsync: (source, f) => tools.asyncToArray(tools.asyncMap(f, source)),
    // The callback starts the work and the second map awaits it, so the buffer holds calls in flight.
    mapConcurrently: (source, f) =>
      tools.asyncToArray(
        tools.asyncMap(
          ({ result }) => result,
          tools.asyncBuffer(
            3,
            tools.map((n) => ({ result: f(n) }), source),
          ),
        ),
      ),
    mapInOneCall: (source, f) => tools.map(f, source),
    // `takeSorted` keeps the items that sort last, so the comparator is reversed.
    leastThree: (source, key) => tools.toArray(tools.takeSorted(3, (a, b) => key(b) - key(a), source)),
    notes: { concurrent: "by `asyncBuffer`" },
  },
  {
    label: "lfi",
    name: "lfi",
    names: Object.keys(lfi),
    map: (source, f) => lfi.map(f, source),
    firstTwo: (source, f) => lfi.reduce(lfi.toArray<number>(), lfi.take(2, lfi.map(f, source))),
    nth: (source, f, index) => lfi.get(lfi.at(index, lfi.map(f, source))),
    size: (source, f) => lfi.count(lfi.map(f, source)),
    mapAsync: (source, f) => lfi.reduceAsync(lfi.toArray<number>(), lfi.mapAsync(f, source)),
    mapConcurrently: (source, f) => lfi.reduceConcur(lfi.toArray<number>(), lfi.mapConcur(f, lfi.asConcur(source))),
    mapInOneCall: (source, f) => lfi.map(f, source),
  },
  {
    label: "lazy.js",
    name: "lazy.js",
    names: [...Object.keys(Lazy), ...methodsOf(Lazy([0]))],
    map: (source, f) => Lazy(source).map(f),
    firstTwo: (source, f) => Lazy(source).map(f).take(2).toArray(),
    nth: (source, f, index) => Lazy(source).map(f).drop(index).first(),
    seek: (length, at, index) => Lazy.generate(at, length).get(index),
    size: (source, f) => Lazy(source).map(f).size(),
    lastByReversing: (source, f) => Lazy(source).map(f).reverse().first(),
    lineAt: (path, index) =>
      new Promise((resolve) => {
        let at = 0;
        Lazy.readFile(path)
          .lines()
          .each((line) => at++ < index || (resolve(line), false));
      }),
    leastThree: (source, key) => Lazy(source).sortBy(key).take(3).toArray(),
    pick: (object) => Lazy(object).pick(["a"]).toObject(),
    notes: { closesEarly: "with its ES6 add-on", closesOnError: "with its ES6 add-on", skipsSource: "by index" },
  },
];
