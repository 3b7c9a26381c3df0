/** A callback of any shape. The operation's name says how it is called. */
export type Callback = (...args: never[]) => unknown;

/** A way of reading that bears on skips, and that `explain` cannot tell from its counts. */
export type WayOfReading =
  | "holds" // It keeps items for later, as `sorted` does.
  | "reverses" // It holds them only where its source has no back end.
  | "ahead" // It takes items before they are asked for.
  | "catches" // It cannot use an advance that fails, which does not say how far it came.
  | "scans" // It reads all of its source, yet passes over its own items unmade, as `splitLines` does.
  | "lends" // It leaves its source to its owner.
  | "bisects" // It searches by skips where it can.
  | "pages"; // A source that fetches even what it passes over.

/** What one use of an operation does, as data. `S` is the kind of source that its entry reads. */
export interface Plan<S = Iterable<unknown>> {
  readonly name: string;
  readonly callback?: Callback | undefined;
  /** What the callback is for, where calling it with each item is all that a stage does. */
  readonly role?: "maps" | "keeps" | undefined;
  /** Its count, size or step. For a source, how many items it has. */
  readonly count?: number | undefined;
  /** What it starts from. The box tells a missing value from `undefined`. */
  readonly init?: { readonly value: unknown } | undefined;
  /** What it reads besides the source that it is applied to, as `zip` and `chain` do. */
  readonly others?: readonly S[] | undefined;
  /** Whether it is a stage that turns an advance into O(1) advances of its sources: the mark A. */
  readonly passesSkips?: boolean | undefined;
  readonly reading?: WayOfReading | undefined;
  /** Whether it reads its source's items as sources, as `flatten` does. */
  readonly readsParts?: boolean | undefined;
  /** For a source: whether it keeps the promise of `REUSABLE`. */
  readonly isReusable?: boolean | undefined;
  /** Whether it is a stage that runs a callback of its own in each pass, even where no item reaches it. */
  readonly actsEachPass?: boolean | undefined;
  /** Whether its items are those of its source and then those of its `others`, as in `chain`. */
  readonly appends?: boolean | undefined;
  /** For a source that only knows when asked: whether a second pass would miss items, as over a named pipe. */
  readonly isOneShot?: (() => boolean) | undefined;
  /** Whether it is of the async entry, whose operations have the same names. */
  readonly isAsync?: boolean | undefined;
}

export interface Planned<S = Iterable<unknown>> {
  plan?: Plan<S>;
}

/** Labels a step, so that what it does can be known without calling it. */
export function planned<F extends Callback, S>(step: F, plan: Plan<S>): F {
  (step as Planned<S>).plan = plan;
  return step;
}
