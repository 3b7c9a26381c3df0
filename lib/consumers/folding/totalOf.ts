import { checkOperand, RESULTS } from "../../common/checks/numeric.js";
import { isEnd, type Cursor } from "../../core/cursor.js";
import { ArrayCursor, NO_ITEMS, takeArray } from "../../core/cursors/arrayCursor.js";
import { checkFinite } from "../../core/exhaust.js";
import { mapping } from "../../stages/mapping/map.js";
import { asSieve, foldAll } from "./foldAll.js";

/** Reads to the end and returns the sum of the items, or of `f(item)` if there is an `f`. */
export function totalOf<T>(cursor: Cursor<T>, name: string, f?: (item: T) => unknown): number | bigint {
  const total = new Sum(name, f && RESULTS);
  // Many sums are short, such as one for each row of a table. A `Sieve` and a final pull would dominate their time.
  const array = takeArray(cursor);
  for (let at = 0; at < array.length; at++) addTo(total, f === undefined ? array[at] : f(array[at]!));
  if (array === NO_ITEMS) {
    checkFinite(name, cursor);
    addAll(total, f ? mapping(cursor, f) : cursor);
  }
  return total.bigint ?? total.number;
}

function addAll(total: Sum, values: Cursor<unknown>): void {
  const { source, predicate, f } = asSieve(values);
  if (source.fold) return void foldAll(values, total, addTo);
  const array = takeArray(source);
  for (let at = 0, item; !isEnd((item = at < array.length ? array[at++] : source.pull()));) {
    if (predicate === undefined || predicate(item)) addTo(total, f === undefined ? item : f(item));
  }
}

/** Bigints have their own field, so that `number` only ever holds a number and is not boxed. */
class Sum {
  number = 0;
  bigint: bigint | undefined = undefined;
  sawNumber = false;

  /** @param what The name of the values in an error message, if they are not the items themselves. */
  constructor(
    readonly name: string,
    readonly what: string | undefined,
  ) {}
}

function addTo(total: Sum, value: unknown): Sum {
  if (typeof value === "number" && total.bigint === undefined) {
    total.number += value;
    total.sawNumber = true;
  } else {
    checkOperand(total.name, value, total.sawNumber ? "number" : "bigint", total.what);
    total.bigint = (total.bigint ?? 0n) + (value as bigint);
  }
  return total;
}

/** Sums an array's span without moving the cursor. Returns `undefined` unless it is non-empty and all numbers. */
export function totalOfSpan(cursor: Cursor<unknown>): number | undefined {
  if (!(cursor instanceof ArrayCursor)) return undefined;
  const { source, front, stride } = cursor as ArrayCursor<unknown>;
  const end = cursor.end();
  let total = 0;
  for (let index = front; index < end; index += stride) {
    const item = source[index];
    if (typeof item !== "number") return undefined;
    total += item;
  }
  return front < end ? total : undefined;
}
