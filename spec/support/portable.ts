// Assertions for checks that also run in browsers, where there is no node:assert.

function show(value) {
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  return typeof value === "string" ? `"${value}"` : typeof value === "bigint" ? `${value}n` : String(value);
}

/** Compares primitives, or arrays of them to any depth. */
export function same(actual, expected) {
  if (show(actual) !== show(expected)) throw new Error(`Expected ${show(expected)}, got ${show(actual)}`);
}

/** Resolves if `action` throws or rejects with an error whose text matches. */
export async function fails(action, pattern) {
  try {
    await action();
  } catch (error) {
    if (pattern.test(String(error))) return;
    throw error;
  }
  throw new Error(`Expected an error like ${pattern}`);
}
