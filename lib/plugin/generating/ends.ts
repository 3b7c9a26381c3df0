import type { Emitter } from "../../compile/emitter.js";
import type { Parameter, Place } from "../../compile/operation.js";
import type { Side } from "../../core/bounds.js";
import type { Trait } from "../../core/traits.js";
import type * as runtime from "../runtime/index.js";

/** The name of a helper that a site's code can import. */
export type SiteHelper = keyof typeof runtime;

/** What a step that starts at the end of its source, such as `rev` or `last`, needs in addition to the `Emitter`. */
export interface Ends {
  /** An expression for the result of the cursor's `has`. It is {@link YES} or {@link NO} if known at build time. */
  readonly has: (trait: Trait) => string;
  /** Reads the remaining items from the back, given a back end. After its `begin`, nothing may read from the front. */
  readonly reversed: () => Emitter;
  /** Like `reversed`, but buffers the items if there is no back end. Only the loop's original source has it. */
  readonly withBack?: (name: string) => BackEmitter;
  /** Whether the items have already been in an array, and so are known to fit in one. */
  readonly fits?: boolean | undefined;
  /** For a stage that forwards `last` and `takeLast` to its source. */
  readonly tail?: ((find: (input: Input) => Emitter) => Emitter) | undefined;
  /**
   * Statements that let a source jump to its last `count` items in its own way. `name` is the step's name, in quotes.
   */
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

/** Thrown when no loop can implement a member of `Ends`. Its message becomes the reason in the report. */
export class Obstacle extends Error {}

/** Requests the lower bound as `reliedSize` does. Only a loop's source treats it differently from `LOWER`. */
export const RELIED = 4 as Side;

export const YES = "true";
export const NO = "false";

export function not(test: string): string {
  return test === YES ? NO : test === NO ? YES : `!${test}`;
}

/** Short-circuits at build time: a test passed as a function is not called if an earlier test decides the result. */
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

/** An `if` statement, or just one branch if the test is known at build time. */
export function branch(test: string, then: () => string, otherwise = (): string => ""): string {
  if (test === YES || test === NO) return test === YES ? then() : otherwise();
  const other = otherwise();
  return `if (${test}) { ${then()} } ${other && `else { ${other} }`}`;
}

/** Calls `find` on the input, or on the earlier source to which the input's stages forward `last` and `takeLast`. */
export function tailOf(input: Input, find: (input: Input) => Emitter): Emitter {
  return input.ends.tail?.(find) ?? find(input);
}
