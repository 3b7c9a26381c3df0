import { checkFunction } from "../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { isEnd, type Cursor } from "../../core/cursor.js";
import { BACK } from "../../core/flags.js";
import { withBack } from "../../core/reading/backEnd.js";

/**
 * Combines the items into one value from last to first, starting from `init`.
 *
 * Cost: one call of `f` for each item. Without a back end, it first buffers the whole source.
 *
 * @throws TypeError if `f` is not a function.
 * @throws RangeError if the source has to be buffered and is known to be endless.
 * @example
 * pipe("abc", rfold("", (text, letter) => text + letter)); // => "cba"
 * @category Folding
 */
export function rfold<T, A>(init: A, f: (accumulator: A, item: T) => A): (source: Iterable<T>) => A {
  checkFunction("rfold", "f", f);
  function read(cursor: Cursor<T>, name: string): A {
    const items = withBack(name, cursor);
    let accumulator = init;
    for (let item; !isEnd((item = items.pull(BACK)));) accumulator = f(accumulator, item);
    return accumulator;
  }
  return consumer({ name: "rfold", read });
}
