import { sameValueZero } from "../../common/equality.js";

/** Compares by structure, because each pass over a source may make its items afresh. */
export function sameItem(a: unknown, b: unknown, seen = new Map<unknown, unknown>()): boolean {
  if (sameValueZero(a, b)) return true;
  if (typeof a !== typeof b || Object(a) !== a || Object(b) !== b) return false;
  if (seen.get(a) === b) return true;
  seen.set(a, b);
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  const [left, right] = [contentsOf(a as object), contentsOf(b as object)];
  return left.length === right.length && left.every((part, index) => sameItem(part, right[index], seen));
}

function contentsOf(value: object): unknown[] {
  if (value instanceof Date) return [value.getTime()];
  if (value instanceof Map) return [...(value as Map<unknown, unknown>)].flat();
  if (value instanceof Set || Array.isArray(value)) return [...(value as Iterable<unknown>)];
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)];
  if (ArrayBuffer.isView(value)) return [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)];
  return Object.entries(value).flat();
}
