/** Which bound on the items left is wanted. */
export type Side = typeof LOWER | typeof UPPER | typeof LOWER_WITHOUT_SCAN | typeof LOWER_WITHOUT_CALLBACK;

export const LOWER = 0;
export const UPPER = 1;
/** A lower bound that may be loose if the tight bound needs a scan, as in a long string. */
export const LOWER_WITHOUT_SCAN = 2;
/** A lower bound that may be loose if the tight bound needs a callback, as in `rangeOf`. */
export const LOWER_WITHOUT_CALLBACK = 3;

export const MAX_ARRAY_LENGTH = 4_294_967_295;

/**
 * The longest array to preallocate. A size hint may be false, and V8 stores a huge empty array as a slow dictionary.
 */
export const MAX_RESERVED = 1e6;
