import type { Emitter } from "../../compile/emitter.js";
import type { Parameter, Place } from "../../compile/operation.js";
import type { Side } from "../../core/bounds.js";
import type { Trait } from "../../core/traits.js";
import type * as runtime from "../runtime/index.js";

/** The name of something that the code of a site can import. */
export type SiteHelper = keyof typeof runtime;

/** What a step that starts at the end of its source, such as `rev` or `last`, must know beside the `Emitter`. */
export interface Ends {
  /** An expression for what the cursor's `has` would answer. It is {@link YES} or {@link NO} where the steps settle it. */
  readonly has: (trait: Trait) => string;
  /** Reads what is left from the back, where it has a back end. After its `begin`, nothing may read from the front. */
  readonly reversed: () => Emitter;
  /** For a loop's own source, which can read a buffer in its place: the same, with or without a back end. */
  readonly withBack?: (name: string) => BackEmitter;
  /** Whether the items have been in an array, and so are not too many for one. */
  readonly fits?: boolean | undefined;
  /** For a stage that lets `last` and `takeLast` through to its source. */
  readonly tail?: ((find: (input: Input) => Emitter) => Emitter) | undefined;
  /** Statements that let a source go to its last `count` items by a way of its own. `name` is the step's, in quotes. */
  readonly seek?: ((name: string, count: string, mayProbe: boolean) => string) | undefined;
}

export interface BackEmitter extends Emitter {
  /** An expression for the number of items that are left after a pull. */
  readonly count: () => string;
}

/** What a step reads. */
export interface Input {
  readonly source: Emitter;
  readonly ends: Ends;
}

export interface SitePlace extends Place<SiteHelper>, Input {}

/** A record that only the plugin has. */
export interface SiteRecord<Result> {
  readonly parameters?: readonly Parameter<SiteHelper>[];
  readonly doubles?: boolean;
  /** For a consumer whose arguments are further sources, which it opens and closes itself. */
  readonly readsOthers?: boolean;
  readonly fuse: (place: SitePlace, ...operands: string[]) => Result;
}

/** Thrown by a part of `Ends` that no loop can give. Its message is the reason for the report. */
export class Obstacle extends Error {}

/** Asks for the lower bound as `reliedSize` does. Only the source of a loop tells it from `LOWER`. */
export const RELIED = 4 as Side;

export const YES = "true";
export const NO = "false";

export function not(test: string): string {
  return test === YES ? NO : test === NO ? YES : `!${test}`;
}

/** A test that is given as a function is not made where an earlier one settles the answer. */
export function and(...tests: (string | (() => string))[]): string {
  return joined("&&", NO, tests);
}

export function or(...tests: (string | (() => string))[]): string {
  return joined("||", YES, tests);
}

function joined(operator: string, settling: string, tests: (string | (() => string))[]): string {
  const open = new Set<string>();
  for (const given of tests) {
    const test = typeof given === "string" ? given : given();
    if (test === settling) return test;
    if (test !== not(settling)) open.add(test);
  }
  return open.size > 1 ? `(${[...open].join(` ${operator} `)})` : ([...open][0] ?? not(settling));
}

/** An `if` statement, of which a settled test leaves only one branch. */
export function branch(test: string, then: () => string, otherwise = (): string => ""): string {
  if (test === YES || test === NO) return test === YES ? then() : otherwise();
  const other = otherwise();
  return `if (${test}) { ${then()} } ${other && `else { ${other} }`}`;
}

/** Gives what `find` makes of the input, or of the source before it that can find its last items best. */
export function tailOf(input: Input, find: (input: Input) => Emitter): Emitter {
  return input.ends.tail?.(find) ?? find(input);
}
