/** A generator that yields each value that may be a promise, and is resumed with its result. It serves both entries. */
export type Steps<R> = Generator<unknown, R, unknown>;

export function runSteps(steps: Steps<void>): void {
  for (let step = steps.next(); !step.done;) step = steps.next(step.value);
}

export async function runAsyncSteps(steps: Steps<void>): Promise<void> {
  for (let step = steps.next(); !step.done;) {
    step = await Promise.resolve(step.value).then(
      (value) => steps.next(value),
      (error: unknown) => steps.throw(error),
    );
  }
}
