/**
 * When a pipeline is worth compiling. Work is counted in items, once for each stage that is sure to see them. These are
 * no constants, so that the tests can have every pipeline compiled at once.
 */
export const limits = {
  /** A run of fewer items may not make up for looking up its loop. */
  longRun: 512,
  /** With this much work behind it, a pipeline that never runs again has still lost only a quarter of its time. */
  hotSite: 2_000_000,
  /** With fewer shapes of pipeline in a program, an engine inlines much by itself, and a `for…of` whole. */
  manyShapes: 20,
};

/** Among many shapes of pipeline, plain cursors are this many times slower, so a loop pays on a shorter run. */
export const SLOWDOWN_AMONG_MANY = 8;
/** The same for a consumer that folds without them. */
export const SLOWDOWN_OF_FOLD = 2;
/** Among few shapes, an engine inlines the callbacks into such a consumer, which a loop then hardly beats. */
export const SLOWDOWN_OF_LONE_FOLD = 1 / 8;

/** Work that is sure to come counts this many times, since all of it gains from the loop. */
export const SURE_WORK = 4;
