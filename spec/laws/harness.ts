import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import { FULL, tracked } from "../support/tracked.js";
import { table } from "./table.js";

const only = process.env.ONLY ? process.env.ONLY.split(",") : undefined;

/** The entries of these kinds. `ONLY=take,skip` in the environment narrows them. */
export function enrolled(...kinds) {
  return table.filter((entry) => kinds.includes(entry.kind) && (!only || only.includes(entry.name)));
}

export const hasMark = (entry, mark) => entry.marks.split(" ").includes(mark);

const upTo = (length) => Array.from({ length }, (_, index) => index);

export const INPUTS = [[], [0], upTo(2), upTo(3), upTo(5), [3, 1, 1, 4, 2, 2], [undefined, null, NaN, , undefined]];

/** The kinds of source. `protocol` lists the protocol methods that each supports. */
export const ARRAY = { name: "an array", protocol: FULL, native: true, thorough: true };
export const GENERATOR = { name: "a generator", protocol: {}, generator: true };

const foreign = [false, true].flatMap((advance) =>
  [false, true].flatMap((hint) =>
    [{}, { back: true }, { back: true, advanceBack: true }].map((backEnd) => {
      const protocol = { advance, hint, ...backEnd };
      const parts = Object.keys(protocol).filter((part) => protocol[part]);
      return { name: `a source with ${["next", ...parts].join(", ")}`, protocol, thorough: parts.length % 4 === 0 };
    }),
  ),
);

export const PLAIN = foreign[0];
export const COMPLETE = foreign.at(-1);
export const KINDS = [ARRAY, GENERATOR, ...foreign];

export const CALLBACK_ERROR = new Error("callback");
export const SOURCE_ERROR = new Error("source");

/**
 * Makes the toolkit `t` that the law table uses. It records every use of its callbacks and sources.
 *
 * @param faults `failCall` is the index of the callback call that throws. `failAt` is the `[source, index]` of the item
 * that throws. `failClose` makes every `return()` throw.
 */
export const toolkit = (kind, faults = {}) => new Toolkit(kind, faults);

class Toolkit {
  sources = [];
  calls = [];
  callbacks = 0;

  constructor(kind, faults) {
    this.kind = kind;
    this.faults = faults;
  }

  spy(f) {
    return this.watch(f, false);
  }

  pure(f) {
    return this.watch(f, true);
  }

  watch(f, pure) {
    const { calls, faults } = this;
    const id = this.callbacks++;
    return function (...args) {
      calls.push({ id, pure, args, self: this });
      if (calls.length - 1 === faults.failCall) throw CALLBACK_ERROR;
      return f(...args);
    };
  }

  source(items) {
    const { kind, sources, faults } = this;
    if (kind.native) return items;
    const failAt = faults.failAt?.[0] === sources.length ? faults.failAt[1] : -1;
    const source = tracked(items, kind.protocol, { failAt, failClose: faults.failClose, error: SOURCE_ERROR });
    sources.push(source);
    return kind.generator ? generate(source) : source;
  }

  taken() {
    return this.sources.map((source) => source.taken());
  }

  total(count) {
    return this.sources.reduce((sum, source) => sum + source.counts[count], 0);
  }

  pureCalls() {
    return this.calls.filter((call) => call.pure).length;
  }

  /** The calls of the callbacks that must run even for a skipped item, grouped by callback and in order. */
  exactCalls() {
    return this.calls
      .filter((call) => !call.pure)
      .sort((a, b) => a.id - b.id)
      .map(({ id, args }) => `${id}(${args.map(String)})`);
  }
}

function* generate(source) {
  yield* source;
}

/** The indexes of an entry's cases. */
export const casesOf = (entry) => upTo(entry.args?.(toolkit(ARRAY)).length ?? 1);

/** Makes one case of an entry: its step, or for a source the iterable. */
export function stepOf(entry, index, t, lib = stridewise) {
  const args = entry.args?.(t)[index];
  if (entry.use) return entry.use(lib, ...(args ?? []));
  return args ? lib[entry.name](...args) : lib[entry.name];
}

export const inputOf = (entry, items, t) => t.source(entry.input?.(items, t) ?? items);

/** One case of an entry, over one input, of one kind of source. */
export class Scenario {
  constructor(entry, index, kind, items) {
    Object.assign(this, { entry, index, kind, items });
  }

  /** Sets up the operation. `apply` is a separate call, so that the caller has `t` even if a consumer throws. */
  prepare(faults = {}, lib = stridewise) {
    const { entry, index, items } = this;
    const t = toolkit(this.kind, faults);
    if (entry.kind === "source") return { t, apply: () => stepOf(entry, index, t, lib) };
    const input = inputOf(entry, items, t);
    const step = stepOf(entry, index, t, lib);
    return { t, input, step, apply: () => step(input) };
  }

  open(faults = {}) {
    const { t, apply } = this.prepare(faults);
    return { t, iterator: apply()[Symbol.iterator]() };
  }

  model() {
    const { entry, index, items } = this;
    const t = toolkit(this.kind);
    const input = entry.kind === "source" ? [] : [inputOf(entry, items, t)];
    return { t, result: entry.model(...input, ...(entry.args?.(t)[index] ?? [])) };
  }

  /** The model's items. If there are too many, returns only the first ones, with `complete: false`. */
  expected() {
    const items = [];
    for (const item of this.model().result) {
      if (items.length === (this.entry.endless ? 24 : 1000)) return { items, complete: false };
      items.push(item);
    }
    return { items, complete: true };
  }
}

/** Runs `check` on every scenario of an entry, and names the scenario in any failure. */
export function forEachScenario(entry, check, kinds = KINDS, inputs = INPUTS) {
  for (const scenario of scenariosOf(entry, kinds, inputs)) {
    try {
      check(scenario);
    } catch (error) {
      const { index, kind, items } = scenario;
      const shown = items.length > 10 ? `${items.length} items` : `[${Array.from(items, String)}]`;
      throw new Error(`case ${index} over ${kind.name}, ${shown}: ${error.message}`, { cause: error });
    }
  }
}

export function scenariosOf(entry, kinds = KINDS, inputs = INPUTS) {
  const isSource = entry.kind === "source";
  const sample = toolkit(PLAIN);
  entry.args?.(sample);
  const readsSources = !isSource || sample.sources.length > 0;
  return casesOf(entry).flatMap((index) =>
    (readsSources ? kinds : kinds.slice(0, 1)).flatMap((kind) =>
      (isSource ? [[]] : inputs).map((items) => new Scenario(entry, index, kind, items)),
    ),
  );
}

/** Checks that every source ended or was closed once, and was not used afterwards. With `lends`, none may be closed. */
export function assertReleased(t, { lends = false } = {}) {
  t.sources.forEach((source, index) => {
    if (source.misuses.length > 0) assert.fail(`source ${index} got ${source.misuses[0]}`);
    if (lends) assert.equal(source.counts.closed, 0, `source ${index} was only lent, but is closed`);
    else assert.ok(!source.isOpen(), `source ${index} is left open`);
  });
}

export function assertNoMoreTaken(t, model) {
  const allowed = model.taken();
  t.taken().forEach((taken, index) => {
    assert.ok(taken <= allowed[index], `took ${taken} items of source ${index}, where ${allowed[index]} are needed`);
  });
}

/**
 * Lists faults to inject, based on the clean run in `t`: one for each of the first callback calls and source items.
 * Each callback fault also comes with a failing `return()`.
 */
export function faultsOf(t) {
  return [
    ...upTo(Math.min(t.calls.length, 12)).flatMap((failCall) => [{ failCall }, { failCall, failClose: true }]),
    ...t.sources.flatMap(({ reached }, source) => reached.slice(0, 8).map((index) => ({ failAt: [source, index] }))),
  ];
}
