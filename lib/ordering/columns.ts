import { hasNoPlace, isCollated, isDescending, isPrimitive, timeOrItself } from "./keys.js";
import { columnOrder, RISING, type Comparator, type Direction } from "./order.js";

/** The same part of every key. Its values are all of one type or missing, so comparing them cannot throw. */
export interface Column {
  readonly values: readonly unknown[];
  readonly direction: Direction;
  readonly compare: Comparator<unknown>;
  /** Whether the values are numbers, booleans or strings, which a radix sort can handle. */
  readonly hasDigits: boolean;
  /** Whether the values are all numbers other than NaN, so that `<` is enough to compare them. */
  readonly isNumeric: boolean;
}

/** Splits keys into columns, the most significant first. Returns `undefined` if the keys differ in shape or type. */
export function columnsOf(keys: readonly unknown[], direction: Direction = RISING): Column[] | undefined {
  const [first] = keys;
  if (isDescending(first)) {
    const values = partsOf(keys, (key) => (isDescending(key) ? key.value : MISFIT));
    return values && columnsOf(values, -direction as Direction);
  }
  if (!Array.isArray(first)) return columnOf(keys, direction);
  const columns: Column[] = [];
  for (let index = 0; index < first.length; index++) {
    // A subclass may have a `valueOf` of its own.
    const parts = partsOf(keys, (key) =>
      Array.isArray(key) && key.length === first.length && key.constructor === Array ? key[index] : MISFIT,
    );
    const more = parts && columnsOf(parts, direction);
    if (!more) return undefined;
    columns.push(...more);
  }
  return columns.length > 0 ? columns : undefined;
}

/** Marks a key whose shape differs from that of the first key. */
const MISFIT = /* @__PURE__ */ Symbol();

function partsOf(keys: readonly unknown[], partOf: (key: unknown) => unknown): unknown[] | undefined {
  const parts = keys.slice();
  for (let row = 0; row < keys.length; row++) if ((parts[row] = partOf(keys[row])) === MISFIT) return undefined;
  return parts;
}

function columnOf(values: readonly unknown[], direction: Direction): [Column] | undefined {
  let kind: string | Intl.Collator | undefined;
  let row = 0;
  while (row < values.length && typeof values[row] === "number" && !Number.isNaN(values[row])) row++;
  const isNumeric = row === values.length;
  if (row > 0) kind = "number";
  for (; row < values.length; row++) {
    const value = values[row];
    if (typeof value === kind || value === null || hasNoPlace(value)) continue;
    if (value instanceof Date) return columnOf(values.map(timeOrItself), direction);
    const found = isCollated(value) ? value.collator : isPrimitive(value) && typeof value;
    if (!found || found !== (kind ??= found)) return undefined;
  }
  const hasDigits = typeof kind === "string" && kind !== "bigint";
  return [{ values, direction, compare: columnOrder(direction), hasDigits, isNumeric }];
}

/** The order of two rows by their keys. Of rows that tie, the earlier comes first. */
export function rowOrder(columns: readonly Column[]): Comparator<number> {
  const last = columns.length - 1;
  if (last === 0 && columns[0]!.isNumeric) {
    const { values, direction } = columns[0] as Column & { values: number[] };
    return (a, b) => (values[a]! < values[b]! ? -direction : values[a]! > values[b]! ? direction : a - b);
  }
  return (a, b) => {
    for (let index = 0; index <= last; index++) {
      const { values, direction, compare } = columns[index]!;
      const x = values[a];
      const y = values[b];
      // The row numbers break a tie, so one comparison is enough. A separate test for equality would read two long
      // strings twice.
      if (index === last && a !== b && typeof x === "string" && typeof y === "string")
        return (a < b === (direction === RISING) ? x <= y : x < y) ? -direction : direction;
      const order = x === y ? 0 : compare(x, y);
      if (order) return order;
    }
    return a - b;
  };
}
