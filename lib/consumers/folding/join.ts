import { failType } from "../../core/checks.js";
import { consumer, type ConsumerPlan } from "../../core/consumer.js";
import { isEnd } from "../../core/cursor.js";
import { checkFits } from "../../core/exhaust.js";

/**
 * Joins the items into one string, with `separator` between them. As in `Array.prototype.join`, `null` and `undefined`
 * become empty strings.
 *
 * Cost: O(n) time and memory.
 *
 * @throws TypeError if `separator` is not a string.
 * @throws RangeError if the source is known to be endless, or too long for an array.
 * @example
 * pipe(range(3), join()); // => "0,1,2"
 * pipe(["a", null, "b"], join("/")); // => "a//b"
 * @category Folding
 */
export function join(separator = ","): (source: Iterable<unknown>) => string {
  if (typeof separator !== "string") failType("join", "separator", "a string", separator);
  return consumer(JOIN, separator);
}

const JOIN: ConsumerPlan<string> = {
  name: "join",
  read(cursor, name, separator) {
    checkFits(name, cursor);
    let text = "";
    for (let item, gap = ""; !isEnd((item = cursor.pull())); gap = separator)
      text += `${gap}${(item as string | null) ?? ""}`;
    return text;
  },
};
