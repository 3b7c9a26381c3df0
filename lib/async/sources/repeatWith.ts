import type { AnyValue } from "../../common/types.js";
import { checkFunction } from "../../core/checks.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { itself, Mapped } from "../core/cursors/sift.js";
import type { Awaitable } from "../core/types.js";
import { produced } from "./produced.js";

/**
 * @example
 * let calls = 0;
 * await pipe(repeatWith(async () => ++calls), nth(2)); // => 3
 */
export function repeatWith<T extends AnyValue>(f: () => Awaitable<T>): AsyncIterable<T> {
  checkFunction("repeatWith", "f", f, NOT_A_STEP);
  return produced({ name: "repeatWith" }, Infinity, (indexes) => new Mapped<number, T, T>(indexes, () => f(), itself));
}
