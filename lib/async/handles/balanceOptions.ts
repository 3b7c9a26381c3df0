import type { Awaitable } from "../core/types.js";

/**
 * The argument of `AsyncPeekable.nextBalanced`.
 *
 * @category Lookahead
 */
export interface BalanceOptions<T, K = T> {
  /** The brackets, each as `[opener, closer]`. */
  readonly pairs: Iterable<readonly K[]>;
  /** Returns true for the item that ends the run. It is not called for items inside brackets. */
  readonly until: (item: T) => unknown;
  /** Returns the value to compare with the brackets in `pairs`. By default the item itself is compared. */
  readonly key?: ((item: T) => Awaitable<K>) | undefined;
}
