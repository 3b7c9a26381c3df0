import { isStop } from "../../common/markers/stop.js";
import { isEnd, type Cursor } from "../../core/cursor.js";

/** Folds from one end, up to the first stop that `f` returns. */
export function foldUntilStop<T, A>(
  cursor: Cursor<T>,
  init: A,
  f: (accumulator: A, item: T) => unknown,
  back?: boolean,
): unknown {
  let accumulator = init;
  for (let item; !isEnd((item = cursor.pull(back)));) {
    accumulator = f(accumulator, item) as A;
    if (isStop(accumulator)) break;
  }
  return accumulator;
}
