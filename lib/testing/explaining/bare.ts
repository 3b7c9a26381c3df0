import { labelOf } from "../../core/plan.js";

// eslint-disable-next-line no-restricted-imports -- An operation is looked up by the name under which it is exported.
import * as mainEntry from "../../index.js";

/** What takes a source and is no stage or consumer of the main entry, and so has no plan there. */
const OTHERS = ["iter", "peekable", "merger", "sizeHint", "isReusable", "merge"];

/** Whether the operation of this name, in either entry, is used without a call, as `collect` is and `zip` is not. */
export function isBareOperation(name: string): boolean {
  return OTHERS.includes(name) || !!labelOf(Reflect.get(mainEntry, name))?.plan.isBare;
}
