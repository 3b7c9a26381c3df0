/** Whether a source with this `[Symbol.iterator]` is an array or a typed array that can be read by index. */
export function readsByIndex(method: unknown, source: unknown): boolean {
  return (
    method === Array.prototype.values ||
    method === Int8Array.prototype.values ||
    // Another realm has its own built-in methods. Only their source text distinguishes them from an override.
    ((Array.isArray(source) || ArrayBuffer.isView(source)) &&
      /^function values\(\) {\s*\[native/.test(method as string))
  );
}

/**
 * Throws, as `for…of` does, if a typed array's buffer is detached. Such an array looks empty, so call this at the end.
 */
export function checkAttached(items: ArrayLike<unknown>): void {
  if (!items.length && ArrayBuffer.isView(items)) (items as unknown as Uint8Array).values();
}
