import { isEnd, orUndefined, type End } from "../../../core/cursor.js";
import type { AsyncCursor } from "../../core/cursor.js";
import { asking } from "../../core/feeding.js";

/** Folds up to the first result that `final` accepts. If `init` is `END`, the first item is the initial value. */
export async function folding<T, A>(
  cursor: AsyncCursor<T>,
  init: A | End,
  f: (accumulator: A, item: T) => unknown,
  final?: (result: unknown) => boolean,
): Promise<A | undefined> {
  let accumulator = init;
  await cursor.feed(
    asking(
      (item) => (isEnd(accumulator) ? item : f(accumulator, item)),
      (result) => {
        const isResult = !isEnd(accumulator);
        accumulator = result as A;
        return isResult && !!final?.(result);
      },
    ),
  );
  return orUndefined(accumulator);
}
