/** Returns the same number, represented as a small integer if possible. */
export function unboxed(value: number): number {
  return Object.is(value | 0, value) ? value | 0 : value;
}
