import { checkFunction } from "../../../core/checks.js";
import { checkFits } from "../../../core/exhaust.js";
import type { Narrowed } from "../../../common/types.js";
import { consumer } from "../../core/consumer.js";
import { each } from "../../core/feeding.js";
import type { Source } from "../../core/types.js";

/**
 * @example
 * await pipe([1, 2, 3], partition(async (x) => x > 1)); // => [[2, 3], [1]]
 */
export function partition<T, S extends T>(
  predicate: (item: T) => item is S,
): <U extends T>(source: Source<U> & Source<T>) => Promise<[accepted: Narrowed<U, S>[], rejected: Exclude<U, S>[]]>;
export function partition<T>(
  predicate: (item: T) => unknown,
): <U extends T>(source: Source<U> & Source<T>) => Promise<[accepted: U[], rejected: U[]]>;
export function partition<T>(predicate: (item: T) => unknown): (source: Source<T>) => Promise<[unknown[], unknown[]]> {
  checkFunction("partition", "predicate", predicate);
  return consumer({ name: "partition" }, async (cursor, name) => {
    checkFits(name, cursor);
    const sides: [T[], T[]] = [[], []];
    await each(cursor, predicate, (accepted, item) => sides[accepted ? 0 : 1].push(item));
    return sides;
  });
}
