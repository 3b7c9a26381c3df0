// Makes a step for the fuzzer, in the form of steps.ts, of each case of each stage and consumer in the law table.
import * as asyncLib from "stridewise/async";
import { asyncEntry } from "../../laws/asyncHarness.js";
import { asyncOnly } from "../../laws/asyncTable.js";
import { casesOf, hasMark, stepOf } from "../../laws/harness.js";
import { table } from "../../laws/table.js";
import { digest } from "./steps.js";

/** Fields that stand for those of the table, by name. */
const CHANGED = {
  // Both entries choose alike only from the same random numbers, and if they know the same of the size.
  sample: { input: (items) => items, args: () => [0, 2, 7, Infinity].map((k) => [k, () => 0.4]) },
};

/** The table's `t`, made of the fuzzer's tools. */
const toolkitOf = (k) => ({ spy: k.f, pure: k.f, source: k.part });

/** An entry that needs items of a special kind makes them of all that come before it. */
function inputOf({ input }, L, t) {
  return input ? [L.chunks(1000), L.flatMap((items) => t.source(input(items, t)))] : [];
}

function stepIn(L, entry, index, t) {
  return stepOf(L === asyncLib ? asyncEntry(entry) : entry, index, t, L);
}

/** A model as a sync stage. It is built on the library's, so that `cycle` sees an iterator behind it. */
function modelIn(L, entry, index, t) {
  const args = entry.args?.(t)[index] ?? [];
  // One that keeps the size is taken to work item by item, which keeps it here too.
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

/** Makes a handle that closes the source of a stage that does not. */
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

/** The steps are named as in "take#2". */
function stepsOf(entries, kind, make) {
  const fuzzed = entries.filter((entry) => entry.kind === kind).map((entry) => ({ ...entry, ...CHANGED[entry.name] }));
  return Object.fromEntries(
    fuzzed.flatMap((entry) => casesOf(entry).map((index) => [`${entry.name}#${index}`, make(entry, index)])),
  );
}

const inBoth = table.filter(({ name }) => name in asyncLib);

export const ENROLLED_IN_STEP = stepsOf(inBoth, "stage", stageOf);
/** A model takes items in its own way, so only the answers can be compared. */
export const ENROLLED_AHEAD = stepsOf(asyncOnly, "stage", stageOf);
export const ENROLLED_CONSUMERS = stepsOf(inBoth, "consumer", consumerOf);
