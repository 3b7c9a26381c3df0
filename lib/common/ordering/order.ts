/** What `<` puts in a meaningful order. */
export type Ordered = number | bigint | string | boolean | Date;

/** Negative if `a` comes first, positive if `b` does, and zero for a tie. */
export type Comparator<T> = (a: T, b: T) => number;

/** Whether `<` gives a value no place: NaN, an invalid Date, `undefined`. */
export function isUnordered(value: unknown): boolean {
  return !((value as number) <= (value as number));
}

/** The order of `<`, with unordered values last. */
export function compareNatural(a: unknown, b: unknown): -1 | 0 | 1 {
  if ((a as number) < (b as number)) return -1;
  if ((a as number) > (b as number)) return 1;
  return (Number(isUnordered(a)) - Number(isUnordered(b))) as -1 | 0 | 1;
}
