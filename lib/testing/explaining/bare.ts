import { labelOf } from "../../core/plan.js";

// eslint-disable-next-line no-restricted-imports -- An operation is looked up by the name under which it is exported.
import * as mainEntry from "../../index.js";

/** Functions that take a source but have no plan in the main entry, because they are not stages or consumers there. */
const OTHERS = ["iter", "peekable", "merger", "sizeHint", "isReusable", "merge"];

/** Whether the operation of this name, in either entry, is used without a call, as `collect` is and `zip` is not. */
export function isBareOperation(name: string): boolean {
  return OTHERS.includes(name) || !!labelOf(Reflect.get(mainEntry, name))?.plan.isBare;
}
