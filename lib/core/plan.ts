/** A callback of any shape. The operation's name says how it is called. */
export type Callback = (...args: never[]) => unknown;

export type ItemCallback = (item: never) => unknown;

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

/** What an operation of either entry does, as data. */
export interface Plan {
  readonly name: string;
  /** Whether it is a step without a call, as `collect` is. */
  readonly isBare?: boolean;
  /** For such a step: the operation to use instead, if it gets a callback. */
  readonly forCallback?: string;
  /** Whether its argument is an array of further sources, as for `zip` and `chain`. */
  readonly combines?: boolean;
  /** Whether its items are those of its source and then those of the others, as in `chain`. */
  readonly appends?: boolean;
  /** Whether it is a stage that turns an advance into O(1) advances of its sources: the mark A. */
  readonly passesSkips?: boolean | undefined;
  readonly reading?: WayOfReading | undefined;
  /** Whether it reads its source's items as sources, as `flatten` does. */
  readonly readsParts?: boolean;
  /** For a source: whether it keeps the promise of `REUSABLE`. */
  readonly isReusable?: boolean;
  /** Whether it is a stage that may run a callback of its own in each pass, even where no item comes out of it. */
  readonly actsEachPass?: boolean;
  /** For a source that only knows when asked: whether a second pass would miss items, as over a named pipe. */
  readonly isOneShot?: () => boolean;
  /** Whether it is of the async entry, whose operations have the same names. */
  readonly isAsync?: boolean;
}

/** One use of an operation. A pipeline is such. */
export interface Planned {
  readonly plan: Plan;
  /** What the operation was called with. Several arguments make an array. */
  readonly argument: unknown;
}

interface Labelled {
  label?: Plan;
  argument?: unknown;
}

/** Labels a step, so that what it does can be known without calling it. */
export function planned<F extends Callback>(step: F, plan: Plan, argument?: unknown): F {
  (step as Labelled).label = plan;
  (step as Labelled).argument = argument;
  return step;
}

/** What a step does, if it is one of ours. */
export function labelOf(step: unknown): Planned | undefined {
  const { label, argument } = Object(step) as Labelled;
  return typeof label?.name === "string" && "argument" in (step as object) ? { plan: label, argument } : undefined;
}

/** All that a pipeline reads directly. `S` is the kind of source that its entry reads. */
export function inputsOf<S>({ plan, source, argument }: Planned & { readonly source: S | undefined }): readonly S[] {
  const others = plan.combines ? (argument as readonly S[]) : [];
  return source === undefined ? others : [source, ...others];
}
