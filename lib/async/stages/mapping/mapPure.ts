import type { AnyValue } from "../../../common/types.js";
import { checkFunction } from "../../../core/checks.js";
import { MappedPure } from "../../core/cursors/mappedPure.js";
import { stage } from "../../core/stage.js";
import type { Awaitable, Source } from "../../core/types.js";

/**
 * @example
 * await pipe(range(1e15), mapPure(async (x) => `frame ${x}`), nth(1e12)); // => "frame 1000000000000"
 */
export function mapPure<T, U extends AnyValue>(f: (item: T) => Awaitable<U>): (source: Source<T>) => AsyncIterable<U> {
  checkFunction("mapPure", "f", f);
  return stage({ name: "mapPure", passesSkips: true }, (source, open) => new MappedPure(open(source), f));
}
