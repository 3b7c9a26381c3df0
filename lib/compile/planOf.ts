import { collect } from "../consumers/collecting/collect.js";
import { toMap } from "../consumers/collecting/toMap.js";
import { toSet } from "../consumers/collecting/toSet.js";
import { max } from "../consumers/extremes/max.js";
import { min } from "../consumers/extremes/min.js";
import { count } from "../consumers/folding/count.js";
import { sum } from "../consumers/folding/sum.js";
import { type Plan, type Planned } from "../core/plan.js";
import { dedup } from "../stages/filtering/dedup.js";
import { unique } from "../stages/filtering/unique.js";
import { pairwise } from "../stages/grouping/pairwise.js";
import { enumerate } from "../stages/mapping/enumerate.js";
import { flatten } from "../stages/mapping/flatten.js";

/** What a step does, if it is one of the main entry's that says so. A user's own step is never called to find out. */
export function planOf(step: object): Plan | undefined {
  const bare = { collect, count, sum, min, max, toSet, toMap, enumerate, pairwise, flatten, dedup, unique };
  const [name] = Object.entries(bare).find(([, operation]) => operation === step) ?? [];
  const { plan } = step as Planned;
  return name ? { name } : typeof plan?.name === "string" && !plan.isAsync ? plan : undefined;
}
