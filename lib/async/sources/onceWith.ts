import type { AnyValue } from "../../common/types.js";
import { checkFunction } from "../../core/checks.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { itself, Mapped } from "../core/cursors/sift.js";
import type { Awaitable } from "../core/types.js";
import { produced } from "./produced.js";

/**
 * @example
 * await collect(onceWith(async () => 7)); // => [7]
 */
export function onceWith<T extends AnyValue>(f: () => Awaitable<T>): AsyncIterable<T> {
  checkFunction("onceWith", "f", f, NOT_A_STEP);
  return produced({ name: "onceWith" }, 1, (indexes) => new Mapped<number, T, T>(indexes, () => f(), itself));
}
