/** When a pipeline is worth compiling. Not constants, so that the tests can have all of them compiled at once. */
export const limits = {
  /** Looking a pipeline up costs about what a generated loop saves on this many items. */
  longRun: 64,
  /** Generating a loop, and running it until the engine has optimised it, costs about what it saves on this many. */
  hotSite: 100_000,
};
