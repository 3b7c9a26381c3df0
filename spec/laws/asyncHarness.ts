import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import * as asyncLib from "stridewise/async";
import { paced, ticks } from "../async/timing.js";
import { isEven } from "./enrol.js";
import { ARRAY, enrolled, inputOf, KINDS, stepOf, toolkit } from "./harness.js";

const { ADVANCE_BY, SIZE_HINT } = stridewise;

/** The async entry, plus the main entry's sources, which need no async form. */
export const lib = { ...stridewise, ...asyncLib };

/** An array, and the foreign kinds of source that have no back end. Async operations never use a back end. */
export const FORWARD_KINDS = [ARRAY, ...KINDS.filter((kind) => !kind.generator && !kind.protocol.back)];

/** Async versions of the table's `batching` callbacks, which use their handle synchronously. */
const AWAITING = {
  batching: (t) => [
    [
      t.spy(async (handle) => {
        if (await handle.isEmpty()) return undefined;
        const batch = [(await handle.next()).value];
        if (!(await handle.isEmpty()) && isEven(await handle.peek())) batch.push((await handle.next()).value);
        return batch;
      }),
    ],
    [t.spy(async (handle) => (await handle.next()).value)],
  ],
};

export const withAsyncForm = (...kinds) => enrolled(...kinds).filter((entry) => entry.name in asyncLib);

export const asyncEntry = (entry) => ({ ...entry, args: entry.asyncArgs ?? AWAITING[entry.name] ?? entry.args });

/** The table's toolkit `t`, with sources and callbacks that wait for `pace`. Without `pace`, they stay sync. */
export function asyncToolkit(kind, faults, pace) {
  const t = toolkit(kind, faults);
  if (!pace) return t;
  const [source, watch] = [t.source.bind(t), t.watch.bind(t)];
  t.source = (items) => (kind.native ? source(items) : paced(source(items), pace));
  t.watch = (f, pure) => {
    const watched = watch(f, pure);
    return function (...args) {
      const delay = pace();
      if (!delay) return watched.apply(this, args);
      const outcome = new Promise((resolve) => resolve(watched.apply(this, args)));
      return outcome.finally(() => delay);
    };
  };
  return t;
}

/** The async form of `scenario.prepare()`. */
export function prepareAsync({ entry, index, kind, items }, faults, pace) {
  const t = asyncToolkit(kind, faults, pace);
  if (entry.kind === "source") return { t, apply: () => stepOf(asyncEntry(entry), index, t, lib) };
  const input = inputOf(entry, items, t);
  const step = stepOf(asyncEntry(entry), index, t, lib);
  return { t, apply: () => step(input) };
}

/** Everything that was done to the sources and callbacks. */
export function effectsOf(t, withCalls = true) {
  const sources = t.sources.map(({ counts, misuses }) => `${Object.entries(counts).join(" ")} ${misuses}`);
  const calls = t.calls.map(({ id, args, self }) => `${id}(${args.map(String)})${self ? " with this" : ""}`);
  return [...sources, ...(withCalls ? calls : [])].join("\n");
}

/** Makes one call of a script on a sync or async iterator: "next", "return", or a count to advance by. */
export const make = (iterator, call) => (typeof call === "number" ? iterator[ADVANCE_BY](call) : iterator[call]());

export async function outcomeOf(run) {
  try {
    return { value: await run() };
  } catch (error) {
    return { error };
  }
}

/** Makes the same calls on a sync and an async iterator, and compares each result, size hint and side effect. */
export async function assertInStep(sync, async, script, withCalls) {
  const left = sync.apply()[Symbol.iterator]();
  const right = async.apply()[Symbol.asyncIterator]();
  const made = [];
  for (const call of ["open", ...script]) {
    made.push(call);
    const expected = call !== "open" && (await outcomeOf(() => make(left, call)));
    const actual = call !== "open" && (await outcomeOf(() => make(right, call)));
    try {
      assert.deepEqual(actual, expected);
      assert.deepEqual(right[SIZE_HINT](), left[SIZE_HINT]());
      assert.equal(effectsOf(async.t, withCalls), effectsOf(sync.t, withCalls));
    } catch (error) {
      throw new Error(`after ${made}: ${error.message}`, { cause: error });
    }
  }
}

/** Waits for pending work to finish, then checks that every source has ended or was closed once. */
export async function assertSettled(t, { lends = false } = {}) {
  await ticks(6);
  t.sources.forEach((source, index) => {
    assert.deepEqual(source.misuses, [], `source ${index}`);
    assert.ok(lends || !source.isOpen(), `source ${index} is left open`);
  });
}

/** Runs `check` on each scenario, and names the scenario in any failure. */
export async function forEachOf(scenarios, check) {
  for (const scenario of scenarios) {
    try {
      await check(scenario);
    } catch (error) {
      const { index, kind, items } = scenario;
      throw new Error(`case ${index} over ${kind.name}, [${Array.from(items, String)}]: ${error.message}`, {
        cause: error,
      });
    }
  }
}
