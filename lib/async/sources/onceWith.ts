import type { AnyValue } from "../../common/types.js";
import { checkFunction, NOT_A_STEP } from "../../core/checks.js";
import { itself, Mapped } from "../core/cursors/sift.js";
import type { Awaitable } from "../core/types.js";
import { produced } from "./produced.js";

/**
 * Yields one item, which `f` makes when it is reached.
 *
 * Cost: one call of `f`, whether or not the item is delivered.
 *
 * @throws TypeError if `f` is no function.
 * @example
 * await collect(onceWith(async () => 7)); // => [7]
 * @category Sources
 */
export function onceWith<T extends AnyValue>(f: () => Awaitable<T>): AsyncIterable<T> {
  checkFunction("onceWith", "f", f, NOT_A_STEP);
  return produced({ name: "onceWith" }, 1, (indexes) => new Mapped<number, T, T>(indexes, () => f(), itself));
}
