// lazy.js ships no types. These cover what the benchmark calls.
declare module "lazy.js" {
  export interface Sequence<T> extends Iterable<T> {
    filter(predicate: (item: T, index: number) => unknown): Sequence<T>;
    map<U>(f: (item: T) => U): Sequence<U>;
    take(n: number): Sequence<T>;
    drop(n: number): Sequence<T>;
    sortBy(key: (item: T) => unknown): Sequence<T>;
    reverse(): Sequence<T>;
    zip<U>(other: U[]): Sequence<[T, U]>;
    flatten<U>(this: Sequence<U[]>): Sequence<U>;
    chunk(size: number): Sequence<T[]>;
    consecutive(size: number): Sequence<T[]>;
    reduce<R>(f: (accumulator: R, item: T) => R, init: R): R;
    sum(): number;
    size(): number;
    first(): T | undefined;
    get(index: number): T | undefined;
    toArray(): T[];
  }

  const Lazy: {
    <T>(source: Iterable<T> | (() => Generator<T>)): Sequence<T>;
    (source: object): { pick(keys: string[]): { toObject(): object } };
    readFile(path: string): { lines(): { each(f: (line: string) => boolean): void } };
    generate<T>(at: (index: number) => T, length: number): Sequence<T>;
  };
  export default Lazy;
}

declare module "lazy.js/experimental/lazy.es6.js";
