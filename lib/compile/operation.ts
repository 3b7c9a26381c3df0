import type { Emitter } from "./emitter.js";
import type { Helper, Program } from "./program.js";
import type { Reading } from "./reading.js";

/** Where a step stands in a loop. */
export interface Place<H extends string = Helper> {
  readonly program: Program<H>;
  readonly reading: Reading;
  /** What it reads. */
  readonly source: Emitter;
  /** The operation's name, in quotes, for its messages. */
  readonly name: string;
}

export interface Parameter<H extends string = Helper> {
  /** Statements that check the variable `value` as the operation does, and may change it. Only a build needs them. */
  readonly check?: (program: Program<H>, name: string, value: string) => string;
  readonly isOptional?: boolean;
  /** Whether it takes all further arguments. `value` is then an array. */
  readonly isRest?: boolean;
}

/** All that a loop knows of one operation. */
interface Operation<H extends string> {
  /** Missing for a step without a call. */
  readonly parameters?: readonly Parameter<H>[];
}

export interface StageRecord<H extends string = Helper> extends Operation<H> {
  /** Puts the stage on top of its source. `operands` are the variables that hold its arguments, and are its own. */
  readonly fuse: (place: Place<H>, ...operands: string[]) => Emitter;
  /** Whether it keeps nothing between items, and so works from either end as it is. */
  readonly isStateless?: boolean;
  /** Whether it may read its source in two ways, which doubles the code before it. */
  readonly doubles?: boolean;
  /**
   * How many of the `items` that a run would handle without it are sure to be handled with it, if not all.
   *
   * @param sizeOf The size of another source, where that can be seen, and else 0.
   */
  readonly itemsAfter?: (items: number, argument: never, sizeOf: (source: unknown) => number) => number;
}

export interface ConsumerRecord<H extends string = Helper> extends Operation<H> {
  /** Returns statements that set `result`. They may leave early with `break run`. */
  readonly fuse: (place: Place<H>, ...operands: string[]) => string;
  /** Whether it advances over the items and looks at none. */
  readonly onlySkips?: boolean;
  /** Whether it may end the run at any item. */
  readonly mayStop?: boolean;
}

/** The `itemsAfter` of a stage that may end the run at any item. */
export function mayStop(): number {
  return 0;
}
