import { sameValueZero } from "../../../common/equality.js";
import { checkFunction, refuseExtra } from "../../../core/checks.js";
import { stage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";
import { Runs } from "./runs.js";

/**
 * @example
 * await pipe([1, 3, 2], chunkBy(async (x) => x % 2), collect); // => [[1, [1, 3]], [0, [2]]]
 */
export function chunkBy<T, K>(
  key: (item: T) => K,
): <U extends T>(source: Source<U> & Source<T>) => AsyncIterable<[Awaited<K>, U[]]>;
export function chunkBy<T>(
  key: (item: T) => unknown,
  ...more: unknown[]
): (source: Source<T>) => AsyncIterable<[unknown, T[]]> {
  checkFunction("chunkBy", "key", key);
  refuseExtra("chunkBy", more);
  return stage(
    { name: "chunkBy" },
    (source, open) =>
      new Runs<T, [unknown, T[]]>(open(source), key, undefined, (run, itemKey, item) => {
        if (!run || !sameValueZero(run[0], itemKey)) return [itemKey, [item]];
        run[1].push(item);
        return run;
      }),
  );
}
