/** What a step does, as data: the name of its operation and the arguments that it was made with. */
export type Plan = readonly [name: string, ...args: unknown[]];

/** Private to this copy of the library, so a plan is never another version's. */
export const PLAN: unique symbol = Symbol();

export interface Planned {
  [PLAN]?: Plan;
}

/** Labels a consumer so that `compile` can fuse it without calling it. */
export function planned<T, R>(step: (source: Iterable<T>) => R, plan: Plan): (source: Iterable<T>) => R {
  (step as Planned)[PLAN] = plan;
  return step;
}
