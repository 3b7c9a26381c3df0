import type { AnyValue } from "../../../common/types.js";
import { checkFunction } from "../../../core/checks.js";
import { isEnd } from "../../../core/cursor.js";
import { EFFECTS, type Trait } from "../../../core/traits.js";
import { stage } from "../../core/stage.js";
import { awaited, type Task } from "../../core/task.js";
import type { Awaitable, Source } from "../../core/types.js";
import { Intersperse } from "./intersperse.js";

/**
 * @example
 * await pipe([1, 2], intersperseWith(async () => 0), collect); // => [1, 0, 2]
 */
export function intersperseWith<S extends AnyValue>(
  f: () => Awaitable<S>,
): <T>(source: Source<T>) => AsyncIterable<T | S> {
  checkFunction("intersperseWith", "f", f);
  return stage({ name: "intersperseWith" }, (source, open) => new IntersperseWith(open(source), f));
}

class IntersperseWith<T, S> extends Intersperse<T, S> {
  override *advance(n: number): Task<number> {
    const { separate } = this;
    let passed = 0;
    while (passed < n) {
      // A separator and its item are skipped together where possible, so that the item need not be pulled.
      const step = this.started && isEnd(this.held) && n - passed > 1 ? 2 : 1;
      if ((yield* super.advance(step)) < step) break;
      if (step === 2) yield* awaited(separate());
      passed += step;
    }
    return passed;
  }

  override has(trait: Trait): boolean {
    return trait === EFFECTS || super.has(trait);
  }
}
