/** The same number, as a small integer where it is one. */
export function unboxed(value: number): number {
  return Object.is(value | 0, value) ? value | 0 : value;
}
