/** A callback of any shape. The operation's name says how it is called. */
export type Callback = (...args: never[]) => unknown;

export type ItemCallback = (item: never) => unknown;

/** How a step reads its source, where that affects skips and `explain` cannot infer it from the counts. */
export type WayOfReading =
  | "holds" // It buffers items, as `sorted` does.
  | "reverses" // It buffers items only if its source has no back end.
  | "ahead" // It pulls items before they are needed.
  | "catches" // It catches errors, and an advance that throws does not say how far it got.
  | "scans" // It reads all of its source, but skips its own items without making them, as `splitLines` does.
  | "lends" // It leaves its source open for the source's owner.
  | "bisects" // It searches by skips where it can.
  | "pages"; // A source that fetches even the items that it skips.

/** What an operation of either entry does, as data. */
export interface Plan {
  readonly name: string;
  /** Whether it is a step without a call, as `collect` is. */
  readonly isBare?: boolean;
  /** For a bare step: the operation to suggest if the step is called with a callback. */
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
  /** For a source that can only find out at run time: whether a second pass would miss items, as with a named pipe. */
  readonly isOneShot?: () => boolean;
  /** Whether it is of the async entry, whose operations have the same names. */
  readonly isAsync?: boolean;
}

/** One use of an operation: a labelled step or a pipeline. */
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

/** The sources that a pipeline reads directly. `S` is the source type of its entry. */
export function inputsOf<S>({ plan, source, argument }: Planned & { readonly source: S | undefined }): readonly S[] {
  const others = plan.combines ? (argument as readonly S[]) : [];
  return source === undefined ? others : [source, ...others];
}
