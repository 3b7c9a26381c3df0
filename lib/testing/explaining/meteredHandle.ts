import { isThenable } from "../../async/core/wait.js";
import type { Tally } from "./tally.js";

export interface Positioned {
  position(): number;
}

/** Steps such as `nextIf` read a `peekable` handle and not a cursor, so this counts the change in its position. */
export function meteredHandle(handle: Positioned, { counts }: Tally): Positioned {
  let calls = 0;
  let start = 0;
  function finish(): void {
    if (--calls === 0) counts.pulled += handle.position() - start;
  }
  function call(method: (...args: unknown[]) => unknown, args: unknown[]): unknown {
    if (calls++ === 0) start = handle.position();
    let result;
    try {
      result = method.apply(handle, args);
    } finally {
      if (Symbol.asyncIterator in handle && isThenable(result)) result = Promise.resolve(result).finally(finish);
      else finish();
    }
    return result;
  }
  return new Proxy(handle, {
    get(_, key) {
      const member: unknown = Reflect.get(handle, key);
      return typeof member === "function" ? (...args: unknown[]) => call(member as () => unknown, args) : member;
    },
  });
}
