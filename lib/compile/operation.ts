import type { Emitter } from "./emitter.js";
import type { Helper, Program } from "./program.js";
import type { Reading } from "./reading.js";

/** The context in which a step's code is generated. */
export interface Place<H extends string = Helper> {
  readonly program: Program<H>;
  readonly reading: Reading;
  /** The step's input. */
  readonly source: Emitter;
  /** The operation's name, in quotes, for its messages. */
  readonly name: string;
}

export interface Parameter<H extends string = Helper> {
  /** Statements that check the variable `value` as the operation does, and may change it. Only the plugin uses them. */
  readonly check?: (program: Program<H>, name: string, value: string) => string;
  readonly isOptional?: boolean;
  /** Whether it takes all further arguments. `value` is then an array. */
  readonly isRest?: boolean;
}

/** Everything that the generator knows about one operation. */
interface Operation<H extends string> {
  /** Missing for a step that is used without a call, such as `collect`. */
  readonly parameters?: readonly Parameter<H>[];
}

export interface StageRecord<H extends string = Helper> extends Operation<H> {
  /** Returns the stage's emitter. `operands` are the variables that hold its arguments, which it may change. */
  readonly fuse: (place: Place<H>, ...operands: string[]) => Emitter;
  /** Whether it keeps no state between items, so that the same code works from either end. */
  readonly isStateless?: boolean;
  /** Whether it may read its source in two ways, which duplicates the code of all earlier stages. */
  readonly doubles?: boolean;
  /**
   * How many of a run's `items` are sure to be processed once this stage is added. If it is missing, all of them are.
   *
   * @param sizeOf Returns the size of another source, or 0 if that is unknown.
   */
  readonly itemsAfter?: (items: number, argument: never, sizeOf: (source: unknown) => number) => number;
}

export interface ConsumerRecord<H extends string = Helper> extends Operation<H> {
  /** Returns statements that set `result`. They may leave early with `break run`. */
  readonly fuse: (place: Place<H>, ...operands: string[]) => string;
  /** Whether it only skips items, and never reads one. */
  readonly onlySkips?: boolean;
  /** Whether it may end the run at any item. */
  readonly mayStop?: boolean;
}

/** The `itemsAfter` of a stage that may end the run at any item. */
export function mayStop(): number {
  return 0;
}
