import type { Probing } from "../../../common/picking/probing.js";

/** Runs an algorithm that both entries share, and awaits `look` for each position that the algorithm requests. */
export async function probe<Found, R>(probing: Probing<Found, R>, look: (place: number) => Promise<Found>): Promise<R> {
  let step = probing.next();
  while (!step.done) step = probing.next(await look(step.value));
  return step.value;
}
