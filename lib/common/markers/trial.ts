/** The method of a `peekable` handle, of either entry, that returns a `Trial`. */
export const TAKE_ON_TRIAL: unique symbol = /* @__PURE__ */ Symbol.for("stridewise.takeOnTrial");

/**
 * Lets an async stage take a handle's next item, which it has peeked at, and return it later. `putBack` is not enough:
 * a merger keeps a put-back item at the front, even if a source with smaller items is added later.
 */
export interface Trial {
  /** A promise, if an async handle could not take the item at once. */
  readonly taken: unknown;
  /** Leaves the handle as if the item had only been peeked at. It need not wait for `taken`. */
  undo(): unknown;
}
