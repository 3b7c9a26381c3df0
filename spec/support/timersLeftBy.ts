import { createHook } from "node:async_hooks";
import { setImmediate } from "node:timers/promises";

/**
 * The kinds of the timers and watchers that `action` starts and leaves running. A count of all in the process would
 * not do, since those of an earlier spec may end meanwhile.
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
    // Node tells of an end in its next turn.
    for (let turn = 0; turn < 2; turn++) await setImmediate();
  } finally {
    hook.disable();
  }
  return [...running.values()].filter(({ resource }) => resource.hasRef()).map(({ kind }) => kind);
}
