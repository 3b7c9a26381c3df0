import { failType } from "../../../core/checks.js";
import { checkFits } from "../../../core/exhaust.js";
import { consumer } from "../../core/consumer.js";
import { each } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe([1, 2], join("-")); // => "1-2"
 */
export function join(separator = ","): (source: Source<unknown>) => Promise<string> {
  if (typeof separator !== "string") failType("join", "separator", "a string", separator);
  return consumer({ name: "join" }, async (cursor, name) => {
    checkFits(name, cursor);
    let text = "";
    let gap = "";
    await each(cursor, (item) => {
      text += `${gap}${(item as string | null) ?? ""}`;
      gap = separator;
    });
    return text;
  });
}
