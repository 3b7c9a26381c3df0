type Step = () => IteratorResult<unknown>;

/**
 * The iterator that a loop returns to `for…of`. It is a class, because creating an object literal with a computed key
 * takes longer than reading twenty items.
 */
export class LoopIterator {
  readonly return: Step;

  constructor(
    readonly next: Step,
    close: Step,
  ) {
    this.return = close;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
