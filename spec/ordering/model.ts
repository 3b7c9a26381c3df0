import * as sync from "stridewise";
import * as async from "stridewise/async";

export const ENTRIES = [sync, async];

const isMissing = (value) =>
  value === undefined || (!Array.isArray(value) && typeof value !== "string" && Number.isNaN(Number(value)));

/** A simple model of natural order. A key of the form `{ down }` represents `descending(down)`. */
export function compareModel(a, b, sign = 1) {
  if (isDown(a)) return compareModel(a.down, b.down, -sign);
  if (isMissing(a) || isMissing(b)) return isMissing(a) - isMissing(b);
  if (a === null || b === null) return sign * ((b === null) - (a === null));
  if (!Array.isArray(a)) return sign * ((a > b) - (a < b));
  const orders = a.slice(0, b.length).map((part, index) => compareModel(part, b[index], sign));
  return orders.find(Boolean) ?? sign * (a.length - b.length);
}

const isDown = (key) => typeof key === "object" && key !== null && "down" in key;

export function isComplete(key) {
  if (isDown(key)) return isComplete(key.down);
  return Array.isArray(key) ? key.every(isComplete) : key !== null && !isMissing(key);
}

function realKey(key) {
  if (isDown(key)) return sync.descending(realKey(key.down));
  return Array.isArray(key) ? key.map(realKey) : key;
}

/** Picks a shape of key, and returns a function that makes such keys, with many ties and some missing values. */
export function anyShape(random, depth = 2) {
  const orMissing = (make) => () => (random.below(6) ? make() : random.pick([null, undefined, NaN, new Date(NaN)]));
  const inner = () => anyShape(random, depth - 1);
  switch (random.below(depth > 0 ? 6 : 3)) {
    case 0:
      return orMissing(() => random.pick([-Infinity, -3, -0, 0, true, 1, 9n, 9, 100]));
    case 1:
      return orMissing(() => random.pick(["", "10", "9", "B", "a", "ab"]));
    case 2:
      return orMissing(() => new Date(random.below(4)));
    case 3: {
      const make = inner();
      return () => ({ down: make() });
    }
    default: {
      const parts = [inner(), inner()];
      return orMissing(() => parts.slice(0, random.pick([0, 1, 2, 2, 2])).map((make) => make()));
    }
  }
}

/** Makes rows that each have a `model` key and the equivalent real `key`. */
export const rowsOf = (models) => models.map((model, id) => ({ id, model, key: realKey(model) }));
export const anyRows = (random, makeKey, most) => rowsOf(random.some(most, makeKey));

export const keyOf = (row) => row.key;
export const inOrder = (rows, sign) => rows.toSorted((a, b) => compareModel(a.model, b.model, sign));
export const ids = (rows) => rows.map((row) => row?.id);
