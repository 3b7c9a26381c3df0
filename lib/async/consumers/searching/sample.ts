import { checkRandom } from "../../../common/picking/chance.js";
import { sampling } from "../../../common/picking/sampling.js";
import { checkLimit } from "../../../core/checks.js";
import { consumer } from "../../core/consumer.js";
import { nthOf, type AsyncCursor } from "../../core/cursor.js";
import { complete } from "../../core/task.js";
import type { Source } from "../../core/types.js";
import { probe } from "./probe.js";

/**
 * {@inheritDoc} `random` is not awaited.
 * @example
 * (await pipe(range(1e15), sample(3))).length; // => 3
 */
export function sample(k: number, random: () => number = Math.random): <T>(source: Source<T>) => Promise<T[]> {
  checkLimit("sample", "k", k);
  const draw = checkRandom("sample", random);
  return consumer({ name: "sample" }, <T>(cursor: AsyncCursor<T>) =>
    probe(sampling<T>(k, draw, cursor), (gap) => complete(nthOf(cursor, gap))),
  );
}
