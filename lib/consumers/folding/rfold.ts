import { withBack } from "../../core/reading/backEnd.js";
import { checkFunction } from "../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { BACK, isEnd } from "../../core/cursor.js";

/**
 * Combines the items into one value from last to first, starting from `init`.
 *
 * Cost: one call of `f` for each item. Without a back end, it first buffers the whole source.
 *
 * @throws TypeError if `f` is no function.
 * @throws RangeError if it has to buffer a source that is known to be endless.
 * @example
 * pipe("abc", rfold("", (text, letter) => text + letter)); // => "cba"
 * @category Folding
 */
export function rfold<T, A>(init: A, f: (accumulator: A, item: T) => A): (source: Iterable<T>) => A {
  checkFunction("rfold", "f", f);
  return consumer({ name: "rfold" }, (cursor, name) => {
    const items = withBack(name, cursor);
    let accumulator = init;
    for (let item; !isEnd((item = items.pull(BACK)));) accumulator = f(accumulator, item);
    return accumulator;
  });
}
