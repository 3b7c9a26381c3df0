import { fail, isIterable } from "../core/checks.js";
import { examine, type Steps } from "./examine.js";

/**
 * {@link checkSource} for an async iterable. Its `Symbol.advanceBy` may return a promise; its size hint may not.
 *
 * Cost: thousands of passes over the source, one after the other, so keep it small and in memory.
 *
 * @param make Returns a fresh, finite iterable of at most 1,000 items, the same ones each time.
 * @returns A promise that rejects with the shortest sequence of calls found that differs from plain `next()`.
 * @example
 * await checkAsyncSource(async function* () { yield 1; }); // => undefined
 * @category Testing
 */
export function checkAsyncSource(make: () => AsyncIterable<unknown> | Iterable<unknown>): Promise<void> {
  const name = "checkAsyncSource";
  if (typeof make !== "function") fail(TypeError, name, "make", "a function", make, `; write ${name}(() => source)`);
  return drive(
    examine(name, () => {
      const source: unknown = make();
      if (Symbol.asyncIterator in Object(source)) {
        const iterator = (source as AsyncIterable<unknown>)[Symbol.asyncIterator]();
        return { iterable: source, iterator, opener: "[Symbol.asyncIterator]" };
      }
      if (isIterable(source))
        return { iterable: source, iterator: source[Symbol.iterator](), opener: "[Symbol.iterator]" };
      fail(TypeError, name, "make's result", "iterable", source);
    }),
  );
}

async function drive(steps: Steps<void>): Promise<void> {
  for (let step = steps.next(); !step.done;) {
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (error: unknown) => steps.throw(error),
    );
  }
}
