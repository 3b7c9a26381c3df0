/** The equality of Set, Map and `includes`: `===`, except that NaN equals itself. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}
