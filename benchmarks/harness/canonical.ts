/** A result as text, which can be compared across processes and runtimes. */
export function canonical(result: unknown): string {
  return JSON.stringify({ result }, (_, value: unknown) => (value instanceof Map ? { entries: [...value] } : value));
}
