import assert from "node:assert/strict";
import { SIZE_HINT } from "stridewise";
import { randomPace, seededRandom, soon, strict, ticks } from "../async/timing.js";
import { describe } from "../support/describe.js";
import { assertSettled, forEachOf, FORWARD_KINDS, lib, make, outcomeOf, prepareAsync } from "./asyncHarness.js";
import { asyncOnly } from "./asyncTable.js";
import {
  ARRAY,
  assertNoMoreTaken,
  CALLBACK_ERROR,
  faultsOf,
  hasMark,
  INPUTS,
  scenariosOf,
  SOURCE_ERROR,
  stepOf,
  toolkit,
} from "./harness.js";

const random = seededRandom();
const PACES = [undefined, soon];
const SKIPPING = FORWARD_KINDS.at(-1);

const everyScenario = (entry) => scenariosOf(entry, FORWARD_KINDS);
const someScenarios = (entry) => scenariosOf(entry, [FORWARD_KINDS[1], SKIPPING], [INPUTS[5]]);

function open(scenario, faults, pace) {
  const { t, apply } = prepareAsync(scenario, faults, pace);
  return { t, iterator: apply()[Symbol.asyncIterator]() };
}

function assertItems({ anyOrder }, actual, expected) {
  const arranged = (items) => (anyOrder ? items.map(String).sort() : items);
  assert.deepEqual(arranged(actual), arranged(expected));
}

function isLazy(entry) {
  return forEachOf(someScenarios(entry), async (scenario) => {
    const { t, iterator } = open(scenario, {}, soon);
    await ticks();
    assert.deepEqual([t.total("produced"), t.total("passed"), t.calls.length], [0, 0, 0]);
    await iterator.return();
    await assertSettled(t);
  });
}

function followsModel(entry) {
  return forEachOf(everyScenario(entry), async (scenario) => {
    const { items } = scenario.expected();
    for (const pace of PACES) {
      const { t, apply } = prepareAsync(scenario, {}, pace);
      const result = apply();
      assertItems(entry, await lib.collect(result), items);
      assertItems(entry, await lib.collect(result), items);
      assert.equal(await lib.count(result), items.length);
      if (!entry.anyOrder) assert.deepEqual(await lib.last(result), items.at(-1));
      await assertSettled(t);
    }
  });
}

function takesNoMore(entry) {
  return forEachOf(someScenarios(entry), async (scenario) => {
    const model = scenario.model();
    const { t, iterator } = open(scenario, {}, soon);
    for (const _ of model.result) {
      await iterator.next();
      await ticks();
      assertNoMoreTaken(t, model.t);
    }
    await iterator.return();
  });
}

function stepsAsModel(entry) {
  return forEachOf(everyScenario(entry), async (scenario) => {
    for (const pace of PACES) {
      const left = scenario.expected().items;
      const { iterator } = open(scenario, {}, pace);
      for (const call of Array.from({ length: 6 }, () => ["next", "next", 1, 2, 7][random(5)])) {
        const [lower, upper] = iterator[SIZE_HINT]();
        assert.ok(lower <= left.length && left.length <= upper, `[${lower}, ${upper}] with ${left.length} left`);
        if (hasMark(entry, "S") && scenario.kind.protocol.hint) assert.equal(lower, upper);
        const answer = await make(iterator, call);
        const gone = left.splice(0, call === "next" ? 1 : call);
        if (call !== "next") assert.equal(answer, gone.length);
        else if (entry.anyOrder) assert.equal(answer.done, gone.length === 0);
        else assert.deepEqual(answer, { value: gone[0], done: gone.length === 0 });
      }
      await iterator.return();
    }
  });
}

function passesSkips(entry) {
  return forEachOf(scenariosOf(entry, [SKIPPING], [INPUTS[5]]), async (scenario) => {
    const { t, iterator } = open(scenario, {}, soon);
    await make(iterator, 4);
    assert.equal(t.total("produced"), 0);
    assert.ok(t.total("advances") <= t.sources.length);
    await iterator.return();
  });
}

function failsCleanly(entry) {
  return forEachOf(someScenarios(entry), async (scenario) => {
    const clean = prepareAsync(scenario, {}, soon);
    const items = await lib.collect(clean.apply());
    for (const faults of faultsOf(clean.t)) {
      const { t, iterator } = open(scenario, faults, randomPace(random));
      const seen = [];
      const { error } = await outcomeOf(() => lib.forEach((item) => seen.push(item))(iterator));
      assert.equal(error, faults.failAt ? SOURCE_ERROR : CALLBACK_ERROR);
      if (!entry.anyOrder) assert.deepEqual(seen.flat(), items.flat().slice(0, seen.flat().length));
      assert.equal((await iterator.next()).done, true);
      await assertSettled(t);
    }
  });
}

function leavesAtAnyMoment(entry) {
  return forEachOf(someScenarios(entry), async (scenario) => {
    for (let moment = 0; moment < 12; moment++) {
      const { t, iterator } = open(scenario, {}, randomPace(random));
      const pending = Promise.all(["next", 2, "next", "next", "next"].map((call) => make(iterator, call)));
      if (moment > 0) await ticks(moment);
      await iterator.return();
      const calls = t.calls.length;
      await pending;
      await assertSettled(t);
      assert.equal(t.calls.length, calls, "a callback ran after return()");
      assert.equal((await iterator.next()).done, true);
    }
  });
}

function refusesBadSource(entry) {
  const message = new RegExp(`^${entry.name}: sources? must be iterable or async iterable`);
  const step = stepOf(entry, 0, toolkit(ARRAY), lib);
  for (const source of [null, 5, {}]) assert.throws(() => step(source), { name: "TypeError", message });
}

const only = process.env.ONLY?.split(",");

for (const entry of asyncOnly.filter(({ name, kind }) => kind !== "other" && (!only || only.includes(name)))) {
  describe(
    `async-only ${entry.name}`,
    strict((test) => {
      test("does nothing before the first pull, and can be closed then", () => isLazy(entry));
      test("gives the model's items in every pass", () => followsModel(entry));
      test("advances as it pulls, with true hints", () => stepsAsModel(entry));
      test("lets everything go when a callback or a source fails", () => failsCleanly(entry));
      test("lets everything go on a return() at any moment", () => leavesAtAnyMoment(entry));
      if (entry.kind !== "stage") return;
      if (!entry.use) test("refuses a bad source at once", () => refusesBadSource(entry));
      if (!entry.readsAhead) test("takes no more than the model", () => takesNoMore(entry));
      if (hasMark(entry, "A")) test("passes an advance on", () => passesSkips(entry));
    }),
  );
}
