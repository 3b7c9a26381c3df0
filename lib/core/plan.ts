/** What a step does, as data: the name of its operation and the arguments that it was made with. */
export type Plan = readonly [name: string, ...args: unknown[]];

export interface Planned {
  plan?: Plan;
}

/** Labels a consumer so that `compile` can fuse it without calling it. */
export function planned<T, R>(step: (source: Iterable<T>) => R, plan: Plan): (source: Iterable<T>) => R {
  (step as Planned).plan = plan;
  return step;
}
