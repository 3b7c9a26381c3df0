import { readOnce } from "../../core/consumer.js";
import { isEnd, type Cursor, type Reducer } from "../../core/cursor.js";
import { checkFinite } from "../../core/exhaust.js";
import { Pipeline, readsByIndex } from "../../core/pipeline.js";

type Staged<T> = Iterable<T> & { readonly source: Iterable<T> };

type Callback = ((item: unknown) => unknown) | undefined;

/**
 * `readOnce` for a consumer that folds every item. A call that an engine cannot inline costs more than all else here,
 * so a `filter` and a `map` just before the consumer run in its loop, and over an array no cursor is made at all.
 *
 * @param mustEnd Whether to refuse a source that is known to be endless.
 */
export function foldOnce<T, A>(name: string, source: Iterable<T>, init: A, reducer: Reducer<A, T>, mustEnd = false): A {
  const f = callbackOf("map", source);
  const unmapped = f ? (source as Staged<T>).source : source;
  const predicate = callbackOf("filter", unmapped);
  const base = predicate ? (unmapped as Staged<T>).source : unmapped;
  if (readsByIndex(base?.[Symbol.iterator])) return foldArray(base as T[], predicate, f, init, reducer);
  return readOnce(name, base, (cursor) => {
    if (mustEnd && !predicate) checkFinite(name, cursor);
    return foldCursor(cursor, predicate, f, init, reducer);
  });
}

function callbackOf(name: string, source: unknown): Callback {
  return source instanceof Pipeline && source.plan.name === name ? (source.plan.callback as Callback) : undefined;
}

function foldArray<T, A>(items: ArrayLike<T>, predicate: Callback, f: Callback, init: A, reducer: Reducer<A, T>): A {
  let accumulator = init;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as T;
    if (!predicate || predicate(item)) accumulator = reducer(accumulator, f ? (f(item) as T) : item);
  }
  return accumulator;
}

function foldCursor<T, A>(cursor: Cursor<T>, predicate: Callback, f: Callback, init: A, reducer: Reducer<A, T>): A {
  if (cursor.fold) return cursor.fold(init, predicate || f ? behind(predicate, f, reducer) : reducer);
  let accumulator = init;
  for (let item; !isEnd((item = cursor.pull()));) {
    if (!predicate || predicate(item)) accumulator = reducer(accumulator, f ? (f(item) as T) : item);
  }
  return accumulator;
}

function behind<T, A>(predicate: Callback, f: Callback, reducer: Reducer<A, T>): Reducer<A, T> {
  return (accumulator, item) =>
    !predicate || predicate(item) ? reducer(accumulator, f ? (f(item) as T) : item) : accumulator;
}
