import { checkAttached, readsByIndex } from "../../core/byIndex.js";
import { readOnce } from "../../core/consumer.js";
import { isEnd, type Cursor, type Reducer } from "../../core/cursor.js";
import { checkFinite } from "../../core/exhaust.js";
import { Pipeline } from "../../core/pipeline.js";
import type { Plan } from "../../core/plan.js";

type Staged<T> = Iterable<T> & { readonly source: Iterable<T> };

type Callback = ((item: unknown) => unknown) | undefined;

/**
 * `readOnce` for a consumer that folds every item. A call that an engine cannot inline costs more than all else here,
 * so a stage that keeps items and then one that maps them, just before the consumer, run in its loop. Over an array no
 * cursor is then made at all.
 *
 * @param mustEnd Whether to refuse a source that is known to be endless.
 */
export function foldOnce<T, A>(name: string, source: Iterable<T>, init: A, reducer: Reducer<A, T>, mustEnd = false): A {
  const f = callbackOf("maps", source);
  const unmapped = f ? (source as Staged<T>).source : source;
  const predicate = callbackOf("keeps", unmapped);
  const base = predicate ? (unmapped as Staged<T>).source : unmapped;
  if (readsByIndex(base?.[Symbol.iterator], base)) return foldArray(base as T[], predicate, f, init, reducer);
  return readOnce(name, base, (cursor) => {
    if (mustEnd && !predicate) checkFinite(name, cursor);
    return foldCursor(cursor, predicate, f, init, reducer);
  });
}

function callbackOf(role: Plan["role"], source: unknown): Callback {
  return source instanceof Pipeline && source.plan.role === role ? (source.plan.callback as Callback) : undefined;
}

function foldArray<T, A>(items: ArrayLike<T>, predicate: Callback, f: Callback, init: A, reducer: Reducer<A, T>): A {
  let accumulator = init;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as T;
    if (!predicate || predicate(item)) accumulator = reducer(accumulator, f ? (f(item) as T) : item);
  }
  checkAttached(items);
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
