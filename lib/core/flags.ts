// Keep this module free of imports: otherwise a bundler does not inline its constants.

/** The flag that makes a step go from the back. */
export const BACK = true;

/**
 * The flag for an advance whose caller, such as `skip`, only wants to reach a position and ignores the exact count. If
 * the source ends first, it may return any count under `n`, which saves a paged source a request or a search for its
 * end. From the back, the flag follows a `reliedSize`, which a source that jumps to the position may then disregard. A
 * cursor may ignore the flag.
 */
export const UNCOUNTED = true;

/** The flag for the argument of a source, a handle or a method, where advice on how to write a `pipe` would mislead. */
export const NOT_A_STEP = false;
