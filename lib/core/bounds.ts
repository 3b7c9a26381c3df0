/** Which bound on the items left is wanted. */
export type Side =
  typeof LOWER | typeof UPPER | typeof LOWER_WITHOUT_SCAN | typeof LOWER_WITHOUT_CALLBACK | typeof LOWER_RELIED_ON;

export const LOWER = 0;
export const UPPER = 1;
/** A lower bound that may be loose where the tight one takes work, as in a long string. */
export const LOWER_WITHOUT_SCAN = 2;
/** A lower bound that may be loose where the tight one takes a callback, as in `rangeOf`. */
export const LOWER_WITHOUT_CALLBACK = 3;
/**
 * `LOWER`, for an owner that counts back from the end with it, as `skipLast` does. A source that has it only from a
 * server's total then throws if that proves too high, where it would otherwise just end early.
 */
export const LOWER_RELIED_ON = 4;
