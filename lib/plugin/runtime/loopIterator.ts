type Step = () => IteratorResult<unknown>;

/** What a loop gives to `for…of`. An object literal with a computed key would take longer to make than twenty items to read. */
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
