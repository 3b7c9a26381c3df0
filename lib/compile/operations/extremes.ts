import { FALLING, RISING, type Direction } from "../../ordering/order.js";
import { forAll } from "../emitter.js";
import type { ConsumerRecord, Place } from "../operation.js";
import { KEY } from "../parameters.js";
import { checkFinite } from "../sizeChecks.js";

/** The consumers that find the least or the greatest item in natural order. */
export const extremes: Record<string, ConsumerRecord> = {
  min: { fuse: (place) => bestIn(place, [RISING]) },
  minBy: { parameters: [KEY], fuse: (place, key) => bestIn(place, [RISING], key) },
  max: { fuse: (place) => bestIn(place, [FALLING]) },
  maxBy: { parameters: [KEY], fuse: (place, key) => bestIn(place, [FALLING], key) },
  minMax: { fuse: (place) => bestIn(place, [RISING, FALLING]) },
  minMaxBy: { parameters: [KEY], fuse: (place, key) => bestIn(place, [RISING, FALLING], key) },
};

/**
 * Finds the item that sorts first in each of `directions`. With several directions, the result is an array.
 *
 * @param keyOf Empty where the item is its own key.
 */
function bestIn(place: Place, directions: readonly Direction[], keyOf = ""): string {
  const { program, source, name } = place;
  const bests = directions.map(() => program.variable());
  const offers = directions.map((direction, at) => offer(place, direction, bests[at]!));
  const body = `const key = ${keyOf}(item), isNumber = typeof key === "number"; ${offers.join("\n")} started = true;`;
  return `
    ${checkFinite(program, source, name)}
    let started = false;
    ${forAll(program, source, body)}
    ${bests.length > 1 ? `if (started) result = [${bests.join(", ")}];` : `result = ${bests[0]!};`}`;
}

/** Statements that store `item` in the variable `best` if its `key` sorts before all earlier keys. */
function offer({ program, name }: Place, direction: Direction, best: string): string {
  // Two numbers are compared inline, unless one is NaN. `bestNumber` only ever holds numbers, so it is not boxed.
  const [bestKey, bestNumber, compare] = [program.variable(), program.variable("NaN"), program.variable()];
  const before = direction === RISING ? "<" : ">";
  const order = `(${compare} ??= ${program.call("passOrder", name, direction)})`;
  return `
    if (!(isNumber && ${bestNumber} ${before}= key)) {
      if ((isNumber && key ${before} ${bestNumber}) || !started || ${order}(${bestKey}, key) > 0) {
        ${best} = item;
        ${bestKey} = key;
        ${bestNumber} = isNumber ? key : NaN;
      }
    }`;
}
