import { isEnd } from "../../../core/cursor.js";
import { planned } from "../../../core/plan.js";
import { readOnce } from "../../core/consumer.js";
import { pulled, type AsyncCursor } from "../../core/cursor.js";
import { open, openAll, type Open } from "../../core/pipeline.js";
import { checkSource } from "../../core/sourceChecks.js";
import { awaited, complete, type Task } from "../../core/task.js";
import type { Awaitable, Source } from "../../core/types.js";
import { after } from "../../core/wait.js";

/** Makes a consumer that reads its source and `other` side by side. `answer` turns their order into its result. */
export function comparison<T, U, R>(
  name: string,
  other: Source<U>,
  compare: (a: T, b: U) => Awaitable<number>,
  answer: (order: -1 | 0 | 1) => R,
): (source: Source<T>) => Promise<R> {
  checkSource(name, other, "other");
  const read = (left: AsyncCursor<T>): Promise<R> =>
    readOnce(name, other, (right) => complete(orderOf(left, right, compare)).then(answer));
  // If the source fails to open, this closes an `other` that is open already.
  const openFirst: Open = <S>(source: Source<S>) => openAll([source, other as Source<never>], open, 1)[0]!;
  return planned(
    (source: Source<T>) => {
      checkSource(name, source);
      return readOnce(name, source, read, openFirst);
    },
    { name, isAsync: true },
  );
}

function* orderOf<T, U>(
  left: AsyncCursor<T>,
  right: AsyncCursor<U>,
  compare: (a: T, b: U) => Awaitable<number>,
): Task<-1 | 0 | 1> {
  for (let a; !isEnd((a = yield* pulled(left)));) {
    const b = yield* pulled(right);
    const order = isEnd(b) ? 1 : yield* awaited(compare(a, b));
    if (order < 0) return -1;
    if (order > 0) return 1;
  }
  return (yield* right.advance(1)) ? -1 : 0;
}

/** Makes a consumer that returns whether its source and `other` are equal, or the opposite if `equal` is false. */
export function equality<T, U>(
  name: string,
  other: Source<U>,
  equals: (a: T, b: U) => unknown,
  equal: boolean,
): (source: Source<T>) => Promise<boolean> {
  return comparison(
    name,
    other,
    (a: T, b) => after(equals(a, b), (same) => (same ? 0 : 1)),
    (order) => (order === 0) === equal,
  );
}
