/**
 * The argument of `Peekable.nextBalanced`.
 *
 * @category Lookahead
 */
export interface BalanceOptions<T, K = T> {
  /** The brackets, each as `[opener, closer]`. The two may be equal, as in `["|", "|"]`. */
  readonly pairs: Iterable<readonly K[]>;
  /** Returns true for the item that ends the run. It is not called for items inside brackets. */
  readonly until: (item: T) => unknown;
  /** Returns the value to compare with the brackets in `pairs`. The default is the item itself. */
  readonly key?: ((item: T) => K) | undefined;
}
