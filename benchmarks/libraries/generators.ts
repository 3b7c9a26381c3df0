import { isOdd, triple } from "../workloads/callbacks.js";
import { generateAsync } from "../workloads/inputs.js";
import type { Machine, Solutions } from "../workloads/tasks.js";

function* run({ start, hasNext, step, snapshot }: Machine): Generator<number> {
  for (const state = start(); hasNext(state);) {
    step(state);
    yield snapshot(state);
  }
}

async function* filter<T>(source: AsyncIterable<T>, predicate: (item: T) => boolean): AsyncGenerator<T> {
  for await (const item of source) if (predicate(item)) yield item;
}

async function* map<T, U>(source: AsyncIterable<T>, f: (item: T) => U): AsyncGenerator<U> {
  for await (const item of source) yield f(item);
}

export default {
  stateNth(machine, index) {
    for (const item of run(machine)) if (index-- === 0) return item;
    return undefined;
  },
  stateStepBy(machine, step) {
    const items: number[] = [];
    let index = 0;
    for (const item of run(machine)) if (index++ % step === 0) items.push(item);
    return items;
  },
  stateLast(machine) {
    let last: number | undefined;
    for (const item of run(machine)) last = item;
    return last;
  },
  stateCount(machine) {
    let count = 0;
    for (const items = run(machine); !items.next().done;) count++;
    return count;
  },
  async asyncSum(length) {
    let total = 0;
    for await (const n of map(filter(generateAsync(length), isOdd), triple)) total += n;
    return total;
  },
} satisfies Solutions;
