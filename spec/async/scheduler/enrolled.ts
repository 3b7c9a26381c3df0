// Turns every case of the law table's stages and consumers into a fuzzer step, in the format of steps.ts.
import * as asyncLib from "stridewise/async";
import { asyncEntry } from "../../laws/asyncHarness.js";
import { asyncOnly } from "../../laws/asyncTable.js";
import { casesOf, hasMark, stepOf } from "../../laws/harness.js";
import { table } from "../../laws/table.js";
import { digest } from "./steps.js";

/** Overrides for fields of the law table, by operation name. */
const CHANGED = {
  // The sync and async forms choose the same items only if they get the same random numbers and size hints.
  sample: { input: (items) => items, args: () => [0, 2, 7, Infinity].map((k) => [k, () => 0.4]) },
};

/** Builds the law table's toolkit `t` from the fuzzer's tools `k`. */
const toolkitOf = (k) => ({ spy: k.f, pure: k.f, source: k.part });

/** If an entry needs special items, returns stages that collect the earlier items and convert them with `input`. */
function inputOf({ input }, L, t) {
  return input ? [L.chunks(1000), L.flatMap((items) => t.source(input(items, t)))] : [];
}

function stepIn(L, entry, index, t) {
  return stepOf(L === asyncLib ? asyncEntry(entry) : entry, index, t, L);
}

/**
 * Turns an entry's model into a sync stage. It is built from library stages, so a later `cycle` can detect a source
 * that is an iterator.
 */
function modelIn(L, entry, index, t) {
  const args = entry.args?.(t)[index] ?? [];
  // Assume that a stage with the mark S works item by item. Mapping each item then preserves the size hint.
  if (hasMark(entry, "S"))
    return (hasMark(entry, "A") ? L.mapPure : L.map)((item) => L.first(entry.model([item], ...args)));
  const passes = new WeakMap();
  function next(handle) {
    if (!passes.has(handle)) passes.set(handle, entry.model(handle, ...args));
    const result = passes.get(handle).next();
    return result.done ? null : result;
  }
  return L.flow(
    L.batching(next),
    L.mapPure(({ value }) => value),
  );
}

/** Wraps a stage that leaves its source open, such as `byRef`, in a handle that closes the source. */
const owning = (L, step) => (source) => {
  const handle = L.iter(source);
  return L.iter(L.onClose(() => handle.return())(step(handle)));
};

const stageOf = (entry, index) => (L, k) => {
  const t = toolkitOf(k);
  const step = (entry.name in L ? stepIn : modelIn)(L, entry, index, t);
  return [
    ...inputOf(entry, L, t),
    entry.lends ? owning(L, step) : step,
    ...(entry.opensAtOnce || entry.lends ? [k.own] : []),
    ...(entry.endless ? [L.take(7)] : []),
    digest(L),
    ...(entry.anyOrder ? [L.sorted] : []),
  ];
};

const consumerOf = (entry, index) => (L, k) => {
  const t = toolkitOf(k);
  return L.flow(...inputOf(entry, L, t), stepIn(L, entry, index, t));
};

/** Makes a step for each case, with a name such as "take#2". */
function stepsOf(entries, kind, make) {
  const fuzzed = entries.filter((entry) => entry.kind === kind).map((entry) => ({ ...entry, ...CHANGED[entry.name] }));
  return Object.fromEntries(
    fuzzed.flatMap((entry) => casesOf(entry).map((index) => [`${entry.name}#${index}`, make(entry, index)])),
  );
}

const inBoth = table.filter(({ name }) => name in asyncLib);

export const ENROLLED_IN_STEP = stepsOf(inBoth, "stage", stageOf);
/** The async-only stages. Their models pull differently, so only the results can be compared. */
export const ENROLLED_AHEAD = stepsOf(asyncOnly, "stage", stageOf);
export const ENROLLED_CONSUMERS = stepsOf(inBoth, "consumer", consumerOf);
