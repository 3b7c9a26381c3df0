import { SKIPS, type Trait } from "../../../core/traits.js";
import { closeAll } from "../../core/closing.js";
import { AsyncCursor } from "../../core/cursor.js";
import { openAll } from "../../core/pipeline.js";
import { checkSources } from "../../core/sourceChecks.js";
import { stage } from "../../core/stage.js";
import type { Source } from "../../core/types.js";

/** A cursor over several sources that are all open from the start. */
export abstract class Combination<T, U> extends AsyncCursor<U> {
  constructor(protected sources: readonly AsyncCursor<T>[]) {
    super();
  }

  override has(trait: Trait): boolean {
    return trait === SKIPS ? super.has(trait) : this.sources.some((source) => source.has(trait));
  }

  override hintLimit(n: number): void {
    for (const source of this.sources) source.hintLimit(n);
  }

  override close(): Promise<void> {
    return closeAll(this.sources);
  }
}

/** Makes the stage that opens its source and `others`. */
export function combining<T, U>(
  name: string,
  others: readonly Source<T>[],
  make: (sources: AsyncCursor<T>[]) => AsyncCursor<U>,
  passesSkips = false,
): (source: Source<T>) => AsyncIterable<U> {
  checkSources(name, "others", others);
  return stage(
    { name, combines: true, passesSkips },
    (source, open) => make(openAll([source, ...others], open)),
    others,
  );
}
