import { autoCompile } from "stridewise/compile";
import { limits } from "../../lib/compile/auto/hotSites.js";

/** Runs `action` with `autoCompile` on, and with other limits if given. All other specs run with it off. */
export function withAutoCompile(action, otherLimits = {}) {
  const usual = { ...limits };
  Object.assign(limits, otherLimits);
  autoCompile(true);
  try {
    return action();
  } finally {
    autoCompile(false);
    Object.assign(limits, usual);
  }
}
