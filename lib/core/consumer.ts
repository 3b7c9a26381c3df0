import { abort } from "./closing.js";
import type { Cursor } from "./cursor.js";
import { checkInput, open } from "./pipeline.js";
import { planned, type Plan } from "./plan.js";

/** One plan serves items of any type, so it types them as `never`. */
export interface ConsumerPlan<A = undefined> extends Plan {
  /** Computes the result. It gets the consumer's name for its messages. */
  readonly read: (cursor: Cursor<never>, name: string, argument: A) => unknown;
}

/** Opens a source, reads from it, and closes it on every path. */
export function readOnce<A = undefined>(plan: ConsumerPlan<A>, source: Iterable<unknown>, argument?: A): unknown {
  const cursor = open(source as Iterable<never>);
  let result;
  try {
    result = plan.read(cursor, plan.name, argument as A);
  } catch (error) {
    abort(cursor, error);
  }
  cursor.close();
  return result;
}

let run = readOnce;

/** Makes every consumer run through `shortcut`, which must behave as `readOnce` does. `autoCompile` uses this hook. */
export function setShortcut(shortcut: typeof readOnce): void {
  run = shortcut;
}

/** Makes a consumer. An operation calls this each time it is called, or only once if it is bare, as `collect` is. */
export function consumer<A = undefined>(
  plan: ConsumerPlan<A>,
  argument?: NoInfer<A>,
): (source: Iterable<unknown>) => never {
  return planned(
    (source: Iterable<unknown>) => {
      checkInput(plan, source);
      return run(plan, source, argument) as never;
    },
    plan,
    argument,
  );
}
