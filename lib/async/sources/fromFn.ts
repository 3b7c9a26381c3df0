import type { AnyValue, Something } from "../../common/types.js";
import { checkFunction } from "../../core/checks.js";
import { END } from "../../core/cursor.js";
import { NOT_A_STEP } from "../../core/flags.js";
import { Sift } from "../core/cursors/sift.js";
import type { Awaitable } from "../core/types.js";
import { produced } from "./produced.js";

/**
 * @example
 * const jobs = ["a", "b"];
 * await collect(fromFn(async () => jobs.pop())); // => ["b", "a"]
 */
export function fromFn<R extends AnyValue>(f: () => Awaitable<R>): AsyncIterable<Something<Awaited<R>>>;
export function fromFn(f: () => unknown): AsyncIterable<unknown> {
  checkFunction("fromFn", "f", f, NOT_A_STEP);
  return produced(
    { name: "fromFn" },
    Infinity,
    (indexes) =>
      new Sift(
        indexes,
        () => f(),
        (result) => result ?? END,
      ),
  );
}
