import { checkFunction } from "../../../core/checks.js";
import { END } from "../../../core/cursor.js";
import type { AnyValue, Something } from "../../../common/types.js";
import { Leading } from "../../core/cursors/sift.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, Source } from "../../core/types.js";

/**
 * @example
 * await pipe("12a3", mapWhile(async (char) => (/\d/.test(char) ? Number(char) : null)), collect); // => [1, 2]
 */
export function mapWhile<T, R extends AnyValue>(
  f: (item: T) => Awaitable<R>,
): (source: Source<T>) => AsyncIterable<Something<Awaited<R>>>;
export function mapWhile<T>(f: (item: T) => unknown): (source: Source<T>) => AsyncIterable<unknown> {
  checkFunction("mapWhile", "f", f);
  return stage({ name: "mapWhile" }, (source, open) => new Leading(open(source), f, (result) => result ?? END));
}
