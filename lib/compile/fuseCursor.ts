import { lastOf } from "../common/reading/lastOf.js";
import type { Step } from "../composing/flow.js";
import { Cursor, END, type Side } from "../core/cursor.js";
import { fromCursor, open } from "../core/pipeline.js";
import type { Plan } from "../core/plan.js";
import { stage } from "../core/stage.js";
import { fuseStages } from "./plans.js";
import { Program } from "./program.js";
import { fromOpened } from "./sources.js";

/**
 * Fuses stages without state into one lazy stage, for where no consumer that can be fused follows them.
 *
 * @param plain The same steps unfused.
 */
export function fuseCursor(plans: readonly Plan[], plain: Step): Step {
  const program = new Program();
  const fused = fuseStages(program, fromOpened(program, `this.source`, "back"), plans);
  const pull = fused.pull("item", `return ${program.bind(END)};`);
  const Generated = program.evaluate(`class extends ${program.bind(Fused)} {
    pull(back) { ${program.takeDeclarations()} ${fused.open} let item; ${pull} return item; }
  }`) as new (source: Cursor<unknown>, plain: Cursor<unknown>) => Fused;
  return stage((plans[0] as Plan).name, (input, openInput) => {
    const source = openInput(input);
    return new Generated(source, open(plain(fromCursor("compile", () => source)) as Iterable<unknown>));
  }) as Step;
}

/** Only `pull` is generated. The plain cursors stand on the same source and hold no state, so they can do the rest. */
abstract class Fused extends Cursor<unknown> {
  constructor(
    protected readonly source: Cursor<unknown>,
    private readonly plain: Cursor<unknown>,
  ) {
    super();
  }

  override advance(n: number, back?: boolean): number {
    return this.plain.advance(n, back);
  }

  override bound(side: Side): number {
    return this.plain.bound(side);
  }

  override hasBack(sized?: boolean): boolean {
    return this.plain.hasBack(sized);
  }

  override close(): void {
    this.plain.close();
  }

  override pullLast(): unknown {
    return lastOf(this.plain);
  }
}
