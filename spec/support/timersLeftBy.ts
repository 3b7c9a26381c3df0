import { createHook } from "node:async_hooks";
import { setImmediate } from "node:timers/promises";

/**
 * Returns the kinds of the timers and watchers that `action` starts and leaves running. Counting all those in the
 * process would be unreliable, because an earlier spec's timers may end meanwhile.
 */
export async function timersLeftBy(action) {
  const running = new Map();
  const hook = createHook({
    init(id, kind, _trigger, resource) {
      if (/Timeout|WATCHER|FSEVENT/.test(kind)) running.set(id, { kind, resource });
    },
    destroy: (id) => void running.delete(id),
  }).enable();
  try {
    await action();
    // Node calls the `destroy` hook on a later turn of the event loop.
    for (let turn = 0; turn < 2; turn++) await setImmediate();
  } finally {
    hook.disable();
  }
  return [...running.values()].filter(({ resource }) => resource.hasRef()).map(({ kind }) => kind);
}
