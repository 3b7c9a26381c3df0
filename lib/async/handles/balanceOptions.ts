import type { Awaitable } from "../core/types.js";

/**
 * The argument of `AsyncPeekable.nextBalanced`.
 *
 * @category Lookahead
 */
export interface BalanceOptions<T, K = T> {
  /** The brackets, each as `[opener, closer]`. */
  readonly pairs: Iterable<readonly K[]>;
  /** Accepts the item that ends the run. It is not asked inside brackets. */
  readonly until: (item: T) => unknown;
  /** Gives what is compared with `pairs`. By default that is the item. */
  readonly key?: ((item: T) => Awaitable<K>) | undefined;
}
