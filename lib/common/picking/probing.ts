/**
 * An algorithm that reads no source itself, so that both entries can run it. It yields where to look, is resumed with
 * what was found there, and returns its result.
 */
export type Probing<Found, R> = Generator<number, R, Found>;

/** Runs a `Probing` with a synchronous `look`. */
export function probe<Found, R>(probing: Probing<Found, R>, look: (place: number) => Found): R {
  let step = probing.next();
  while (!step.done) step = probing.next(look(step.value));
  return step.value;
}
