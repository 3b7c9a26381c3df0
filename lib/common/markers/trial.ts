/** The method of a `peekable` handle, of either entry, that gives a `Trial`. */
export const TAKE_ON_TRIAL: unique symbol = /* @__PURE__ */ Symbol.for("stridewise.takeOnTrial");

/**
 * The taking of a handle's next item, which has been peeked at, by an async stage that may have to give it back.
 * `putBack` will not do for that: a merger keeps such an item in front, whatever is added later.
 */
export interface Trial {
  /** A promise, if an async handle could not take the item at once. */
  readonly taken: unknown;
  /** Leaves the handle as if the item had only been peeked at. It need not wait for `taken`. */
  undo(): unknown;
}
