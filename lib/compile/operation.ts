import type { Plan } from "../core/plan.js";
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
  /** Where a plan holds the argument. */
  readonly field?: keyof Plan;
  /** Statements that check the variable `value` as the operation does, and may change it. Only a build needs them. */
  readonly check?: (program: Program<H>, name: string, value: string) => string;
  readonly isOptional?: boolean;
  /** Whether it takes all further arguments. `field` and `value` are then arrays. */
  readonly isRest?: boolean;
}

/** All that a loop knows of one operation. */
interface Operation<H extends string> {
  /** The operation itself, if it is a step without a call. Such a step has no plan, and is known by this. */
  readonly bare?: (source: never) => unknown;
  /** For a bare step: what its message says to use, if it gets a callback in place of a source. */
  readonly forCallback?: string;
  readonly parameters?: readonly Parameter<H>[];
  /**
   * How many of the `items` that a run would handle without it are sure to be handled with it, if not all.
   *
   * @param sizeOf The size of another source, where that can be seen.
   */
  readonly itemsAfter?: (items: number, plan: Plan, sizeOf: (source: unknown) => number | undefined) => number;
}

export interface StageRecord<H extends string = Helper> extends Operation<H> {
  /** Puts the stage on top of its source. `operands` are the variables that hold its arguments, and are its own. */
  readonly fuse: (place: Place<H>, ...operands: string[]) => Emitter;
  /** Whether it keeps nothing between items, and so works from either end as it is. */
  readonly isStateless?: boolean;
  /** Whether it may read its source in two ways, which doubles the code before it. */
  readonly doubles?: boolean;
  /** Whether it reads each item and gives one for it. */
  readonly isOneToOne?: boolean;
  /** Whether it may give more items than it gets. */
  readonly mayGrow?: boolean;
}

export interface ConsumerRecord<H extends string = Helper> extends Operation<H> {
  /** Returns statements that set `result`. They may leave early with `break run`. */
  readonly fuse: (place: Place<H>, ...operands: string[]) => string;
  /** Whether it advances over the items and looks at none. */
  readonly onlySkips?: boolean;
  /** Whether it has a quick loop of its own without generated code: see `foldOnce`. */
  readonly foldsByItself?: boolean;
}

/** The `itemsAfter` of a step that may end the run at any item. */
export function mayStop(): number {
  return 0;
}
