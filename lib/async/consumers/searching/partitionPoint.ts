import {
  bisection,
  isSeekable as isSeekableSync,
  isSeekableStep,
  sizeToBisect,
} from "../../../common/picking/bisection.js";
import { checkFunction } from "../../../core/checks.js";
import { isEnd } from "../../../core/cursor.js";
import { inputsOf, planned } from "../../../core/plan.js";
import { SKIPS } from "../../../core/traits.js";
import { readOnce } from "../../core/consumer.js";
import { onlyNthOf, type AsyncCursor } from "../../core/cursor.js";
import { seek } from "../../core/feeding.js";
import { recipeOf } from "../../core/pipeline.js";
import { preview } from "../../core/preview.js";
import { checkSource, isSync } from "../../core/sourceChecks.js";
import { complete } from "../../core/task.js";
import type { Source } from "../../core/types.js";
import { probe } from "./probe.js";

/**
 * Cost: {@inheritDoc} `fromSlices` with a `total` can be searched in O(log n) passes.
 * @example
 * await pipe(fromIndex(1e9, async (id) => ({ id })), partitionPoint((row) => row.id < 42)); // => 42
 */
export function partitionPoint<T>(predicate: (item: T) => unknown): (source: Source<T>) => Promise<number> {
  const name = "partitionPoint";
  checkFunction(name, "predicate", predicate);

  async function accepts(cursor: AsyncCursor<T>, index: number): Promise<unknown> {
    const item = await complete(onlyNthOf(cursor, index));
    return !isEnd(item) && predicate(item);
  }
  async function countAccepted(cursor: AsyncCursor<T>): Promise<number> {
    let count = 0;
    await seek(cursor, predicate, (accepted) => !(accepted && ++count));
    return count;
  }
  async function search(source: Source<T>): Promise<number> {
    const size = isSeekable(source) && sizeToBisect(preview(source));
    if (!size) return readOnce(name, source, countAccepted);
    return probe(bisection(size), (index) => readOnce(name, source, (cursor) => accepts(cursor, index)));
  }
  return planned(
    (source: Source<T>) => {
      checkSource(name, source);
      return search(source);
    },
    { name, reading: "bisects" },
  );
}

function isSeekable(source: Source<unknown>): boolean {
  const pending = new Set([source]);
  for (const each of pending) {
    const recipe = recipeOf(each);
    if (recipe) {
      const inputs = inputsOf(recipe);
      if (!isSeekableStep(recipe.plan, inputs, () => preview(each))) return false;
      for (const input of inputs) pending.add(input);
    } else if (!(isSync(each) ? isSeekableSync(each) : preview(each).has(SKIPS))) return false;
  }
  return true;
}
