import { fail } from "../core/checks.js";
import { COLLATED, type Collated, type Ordered } from "./keys.js";

/**
 * Wraps a string so that it sorts in the order of `collator`. Use the result as a key or as part of one, also inside
 * `descending`. `null` and `undefined` are returned unchanged, and sort as usual. Wrap the key of every item: comparing
 * a wrapped key with a plain one throws a TypeError.
 *
 * Cost: O(1). Make the collator once, outside the key function.
 *
 * @throws TypeError if `text` is not a string, `null` or `undefined`, or `collator` is not an `Intl.Collator`.
 * @example
 * const german = new Intl.Collator("de");
 * const names = pipe(["Zoe", "Ärmel", "anna"], sortedBy((name) => collated(name, german)));
 * await collect(names); // => ["anna", "Ärmel", "Zoe"]
 * @category Ordering
 */
export function collated(text: string | null | undefined, collator: Intl.Collator): Ordered {
  if (typeof (collator as Partial<Intl.Collator> | undefined)?.compare !== "function")
    fail(TypeError, "collated", "collator", "an Intl.Collator", collator, '; make one, as in new Intl.Collator("de")');
  if (text === null || text === undefined) return text;
  if (typeof text !== "string") fail(TypeError, "collated", "text", "a string", text, adviceOnText(text));
  return new CollatedText(text, collator) as never;
}

function adviceOnText(text: unknown): string {
  return typeof text === "function" ? "; write (item) => collated(item.name, collator)" : "";
}

class CollatedText implements Collated {
  constructor(
    readonly text: string,
    readonly collator: Intl.Collator,
  ) {}

  [COLLATED](other: Collated, name: string): number {
    const { collator } = this;
    if (other.collator !== collator && settingsOf(other.collator) !== settingsOf(collator))
      throw new TypeError(`${name}: cannot compare keys of two collators that differ; use one for every item`);
    return collator.compare(this.text, other.text);
  }
}

const settings = /* @__PURE__ */ new WeakMap<Intl.Collator, string>();

/** Two collators with the same settings have the same order. */
function settingsOf(collator: Intl.Collator): string {
  if (!settings.has(collator)) settings.set(collator, JSON.stringify(collator.resolvedOptions()));
  return settings.get(collator)!;
}
