import assert from "node:assert/strict";
import fc from "fast-check";
import * as stridewise from "stridewise";
import { compile } from "stridewise/compile";
import { consumers, stages as stageRecords } from "../../lib/compile/operations/records.js";
import { Relay } from "../../lib/core/cursors/relay.js";
import { sourceOf } from "../../lib/core/pipeline.js";
import { kindOf } from "../../lib/plugin/generating/records.js";
import { HINT, perform, stepsOf } from "../../lib/testing/calls.js";
import { anyItems, anyKind, anyLink, seeded } from "../laws/chains.js";
import { COMPLETE, enrolled, faultsOf, toolkit } from "../laws/harness.js";
import { asksAlike, built, ENDINGS, findsTail, makeOneLoop, remembering } from "./built.js";
import { withAutoCompile } from "./withAutoCompile.js";

const { flow, SIZE_HINT } = stridewise;

const atRunTime = { lib: stridewise, holds: (name) => stageRecords.has(name) || consumers.has(name) };

/** The ways to run steps with generated code. The first only counts items, so it must run before any site is hot. */
export const WAYS = {
  "autoCompile, while it counts": { ...atRunTime, compose: flow, limits: { longRun: 1, hotSite: Infinity } },
  "autoCompile, from the third item": { ...atRunTime, compose: flow, limits: { longRun: 2, hotSite: 0 } },
  "autoCompile, at once": { ...atRunTime, compose: flow, limits: { longRun: 0, hotSite: 0 } },
  compile: { ...atRunTime, compose: compile },
  "the build plugin": { lib: remembering, holds: kindOf, compose: built, seesNoCursors: true },
};

/** A source with the whole protocol, the limit hint included. */
export const HINTED = { name: "a source that takes a limit hint", protocol: { ...COMPLETE.protocol, limit: true } };
/** Like `HINTED`, but a library source, so it also sees which bound is read and which advances are uncounted. */
export const OWN = { ...HINTED, name: "a source with a cursor", isOwn: true };

class BoundSpy extends Relay {
  constructor(source, asked) {
    super(source);
    this.asked = asked;
  }

  bound(side) {
    this.asked.push(side);
    return super.bound(side);
  }

  advance(n, back, isUncounted) {
    if (isUncounted) this.asked.push("uncounted");
    return super.advance(n, back);
  }
}

/** Makes each source of `t` record in `asked` every read of its size. */
function noteBounds(t, asked, seesNoCursors) {
  const make = t.source.bind(t);
  t.source = (items) => {
    const source = make(items);
    if (!t.kind.protocol.hint || t.kind.native) return source;
    if (t.kind.isOwn && !seesNoCursors)
      return sourceOf({ name: "spy", make: (_, open) => new BoundSpy(open(source), asked) });
    return {
      [Symbol.iterator]() {
        const iterator = source[Symbol.iterator]();
        return Object.assign(iterator, { [SIZE_HINT]: () => (asked.push("hint"), iterator.hint()) });
      },
    };
  };
}

/** Runs `make` with a repeatable `Math.random`. `sample` captures that function, and must choose alike in each run. */
function withSameChances(make) {
  const { random } = Math;
  let draws = 0;
  Math.random = () => (++draws * Math.SQRT2) % 1;
  try {
    return make();
  } finally {
    Math.random = random;
  }
}

/** Records what a user can observe of a run: each callback call, the sources' state at that time, and the outcome. */
function observe(way, compose, kind, faults, build) {
  const t = toolkit(kind, faults);
  const [events, asked, askedBefore] = [[], [], []];
  const seen = ({ counts, misuses, limits }) => ({ ...counts, misuses, limits: [...limits] });
  function note(event) {
    events.push([event, t.sources.map(seen)]);
    askedBefore.push(asked.splice(0));
  }
  let [maySpare, pureCalls] = [false, 0];
  const watch = t.watch.bind(t);
  t.watch = (f, pure) =>
    watch((...args) => {
      if (pure && maySpare) pureCalls++;
      else note(String(args));
      return f(...args);
    }, pure);
  noteBounds(t, asked, way.seesNoCursors);
  const { source, steps, read = (result) => result } = withSameChances(() => build(t, way.lib));
  maySpare = way.seesNoCursors && findsTail(steps);
  try {
    note({ result: read(compose(...steps)(source)) });
  } catch (error) {
    note({ error });
  }
  const calls = t.calls.filter(({ pure }) => !(pure && maySpare)).map(({ id, self }) => [id, self]);
  return { t, steps, events, askedBefore, calls, pureCalls };
}

/** Compares how often the sources' sizes were read before each event. */
function assertAsked(way, { steps, askedBefore: plain }, { askedBefore: compiled }) {
  const [hasEnding, isOneLoop] = [ENDINGS.has(steps.at(-1)), makeOneLoop(steps)];
  if (!way.seesNoCursors || (isOneLoop && asksAlike(steps) && !hasEnding)) return assert.deepEqual(compiled, plain);
  // Reading a size has no side effects, so these loops may do it at any time. `misuses` catches a read after closing.
  if (!asksAlike(steps) || (hasEnding && !isOneLoop)) return;
  // Creating the library's iterator may read sizes, to check for a back end. So a loop that replaces that iterator
  // reads them at most as often as the cursors. A loop that reads from that iterator reads them at least as often,
  // because a size hint has both bounds.
  const [fewer, more] = isOneLoop ? [compiled, plain] : [plain, compiled];
  fewer.forEach((asked, at) => assert.ok(asked.length <= more[at].length));
}

export function assertSameAsFlow(way, kind, build, withFaults) {
  function compare(faults) {
    const plain = observe(way, flow, kind, faults, build);
    const run = () => observe(way, way.compose, kind, faults, build);
    const compiled = way.limits ? withAutoCompile(run, way.limits) : run();
    assert.deepEqual(compiled.events, plain.events);
    assert.deepEqual(compiled.calls, plain.calls);
    assert.ok(compiled.pureCalls <= plain.pureCalls);
    assertAsked(way, plain, compiled);
    return plain.t;
  }
  const t = compare({});
  if (withFaults) for (const faults of [...faultsOf(t), { failClose: true }]) compare(faults);
}

/** Reads a lazy result with every kind of call that it supports. */
export function probe(iterable) {
  const iterator = iterable[Symbol.iterator]();
  const calls = [HINT, ...stepsOf(iterator, [2]), HINT];
  return [...[...calls, ...calls].map((call) => perform(iterator, call)), iterator.return()];
}

/** Whether `way` can fuse this entry of the law table. */
export const isFused = (way, entry) => !entry.use && !!way.holds(entry.name);

export const stages = enrolled("stage").filter((entry) => !(entry.input || entry.endless));
export const fusedStages = (way) => stages.filter((entry) => isFused(way, entry));
export const [collect, count] = ["collect", "count"].map((name) =>
  enrolled("consumer").find((entry) => entry.name === name),
);

/** Makes a link's step, wrapped in `when` if it has a condition. */
function stepOfLink([link, condition], t, lib) {
  return condition === undefined ? link.step(t, lib) : lib.when(condition, link.step(t, lib));
}

export function assertRandomSameAsFlow(way, entries, runs, consumers = enrolled("consumer")) {
  const conditions = fc.constantFrom(...Array(6).fill(undefined), true, false);
  const links = fc.array(fc.tuple(anyLink(entries), conditions), { minLength: 1, maxLength: 6 });
  const groups = [[collect, count], ...stridewise.partition((entry) => isFused(way, entry))(consumers)];
  const anyEnding = fc.constantFrom(...ENDINGS).map(([step, text]) => ({ step: () => step, toString: () => text }));
  const ends = fc.oneof(...groups.filter((group) => group.length > 0).map((group) => anyLink(group)), anyEnding);
  const kinds = fc.oneof(anyKind, anyKind, fc.constantFrom(HINTED, OWN));
  const check = (chain, consumer, kind, items, roll) => {
    const build = (t, lib) => ({
      source: roll % 5 === 1 ? lib.range(3, 3 + 2 * items.length, 2) : t.source(items),
      steps: [...chain.map((link) => stepOfLink(link, t, lib)), ...(consumer ? [consumer.step(t, lib)] : [])],
      read: consumer ? undefined : probe,
    });
    assertSameAsFlow(way, kind, build, roll % 20 === 7);
  };
  fc.assert(fc.property(links, fc.option(ends, { freq: 8 }), kinds, anyItems, fc.nat(99), check), seeded(runs));
}
