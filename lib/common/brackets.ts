import { checkFunction, fail, isIterable, show } from "../core/checks.js";
import { NOT_A_STEP } from "../core/flags.js";
import { sameValueZero } from "./equality.js";

const NAME = "nextBalanced";

/** The argument of `nextBalanced`, as far as its checks go. */
interface Options {
  readonly pairs: Iterable<readonly unknown[]>;
  readonly until: unknown;
  readonly key?: unknown;
}

/** Tracks the nesting for one call of `nextBalanced`. It receives each item's key, and calls no callback itself. */
export class Brackets {
  private readonly closerOf = new Map<unknown, unknown>();
  private readonly closers = new Set<unknown>();
  /** The openers that are not yet closed, innermost last. */
  private readonly open: unknown[] = [];

  /** Checks all of `options`. */
  constructor(options: Options, checkCallback = checkFunction) {
    if (Object(options) !== options) fail(TypeError, NAME, "options", "{ pairs, until, key? }", options);
    const { pairs, until, key } = options;
    if (!isIterable(pairs)) failPairs(pairs);
    for (const pair of pairs) {
      if (!Array.isArray(pair) || pair.length !== 2) failPairs(pair);
      const [opener, closer] = pair as unknown[];
      if (this.closerOf.has(opener)) fail(RangeError, NAME, "each opener", "in one pair", opener, " twice");
      this.closerOf.set(opener, closer);
      this.closers.add(closer);
    }
    checkCallback(NAME, "until", until, NOT_A_STEP);
    if (key !== undefined) checkCallback(NAME, "key", key, NOT_A_STEP);
  }

  /** Whether no bracket is open. `until` is called only then. */
  isOutside(): boolean {
    return this.open.length === 0;
  }

  /**
   * Returns whether an item belongs to the run, which is false only for an unopened closer. Throws at a wrong closer.
   */
  accept(key: unknown): boolean {
    const { open, closerOf } = this;
    const isCloser = this.closers.has(key);
    // Try closing first, because an opener and its closer may be equal, as in `|x|`.
    if (isCloser && !this.isOutside() && sameValueZero(closerOf.get(open.at(-1)), key)) open.pop();
    else if (closerOf.has(key)) open.push(key);
    else if (isCloser) {
      this.checkClosed(show(key));
      return false;
    }
    return true;
  }

  /** Throws if a bracket is open. Call it, without an argument, at the end of the source. */
  checkClosed(found = "the end"): void {
    if (this.isOutside()) return;
    const opener = this.open.at(-1);
    throw new SyntaxError(
      `${NAME}: ${show(opener)} must be closed by ${show(this.closerOf.get(opener))}, got ${found}`,
    );
  }
}

function failPairs(value: unknown): never {
  fail(TypeError, NAME, "pairs", 'like [["(", ")"]]', value);
}
