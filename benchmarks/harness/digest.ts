/**
 * Hashes a result, so that it can be compared across processes and runtimes. Comparing 50,000 rows as text would take
 * longer than timing them. A Map hashes like an object with the same entries, because libraries group into either.
 */
export function digest(value: unknown): number {
  if (typeof value === "number" && value === (value | 0)) return mix(1, value);
  if (typeof value !== "object" || value === null)
    return digestOfText(typeof value === "string" ? 2 : 3, String(value));
  if (Array.isArray(value)) return digestOfItems(4, value);
  if (value instanceof Set) return digestOfItems(5, value);
  // Assumes that the task did not create or change the row, so its id identifies it.
  if ("id" in value) return mix(6, digest(value.id));
  let hash = 7;
  for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
    hash = mix(digestOfText(hash, String(key)), digest(item));
  }
  return hash;
}

function digestOfItems(hash: number, items: Iterable<unknown>): number {
  for (const item of items) hash = mix(hash, digest(item));
  return hash;
}

function digestOfText(hash: number, text: string): number {
  for (let at = 0; at < text.length; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

function mix(hash: number, part: number): number {
  const mixed = Math.imul(Math.imul(hash, 0x01000193) ^ part, 0x2c1b3c6d);
  return mixed ^ (mixed >>> 15);
}
