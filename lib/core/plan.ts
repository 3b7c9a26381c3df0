/** What a step does, as data: the name of its operation and the arguments that it was made with. */
export type Plan = readonly [name: string, ...args: unknown[]];

/** Private to this copy of the library, so a plan is never another version's. */
export const PLAN: unique symbol = Symbol();

/** Labels a step so that `compile` can fuse it without calling it. */
export function planned<F extends object>(step: F, plan: Plan): F {
  (step as { [PLAN]?: Plan })[PLAN] = plan;
  return step;
}
