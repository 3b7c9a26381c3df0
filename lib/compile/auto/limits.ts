/**
 * When a pipeline is worth compiling. Work is counted in items, once for each stage that is sure to see them. These are
 * no constants, so that the tests can have every pipeline compiled at once.
 */
export const limits = {
  /** A run of fewer items may not make up for looking up its loop. */
  longRun: 512,
  /** With this much work behind it, a pipeline that never runs again has still lost only a quarter of its time. */
  hotSite: 2_000_000,
  /** In a program with fewer shapes of pipeline, an engine inlines a `for…of` whole, and a generated `pull` spoils that. */
  manyShapes: 20,
};

/** Work that is sure to come counts this many times, since all of it gains from the loop. */
export const SURE_WORK = 4;
