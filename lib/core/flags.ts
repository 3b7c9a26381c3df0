// A bundler puts the value of a constant in its place only if its module imports nothing.

/** The flag that makes a step go from the back. */
export const BACK = true;

/**
 * The flag of an advance whose owner wants only to reach a place, counted from the front, as `skip` does. If nothing is
 * there, any count under `n` will do, which spares a paged source a request or the search for its end. From the back it follows a
 * `reliedSize`, which a source that jumps to that place may then disregard. A cursor may ignore the flag.
 */
export const UNCOUNTED = true;

/** The flag for the argument of a source, a handle or a method, where advice on how to write a `pipe` would mislead. */
export const NOT_A_STEP = false;
