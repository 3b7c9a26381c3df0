import assert from "node:assert/strict";
import { ADVANCE_BACK_BY, ADVANCE_BY, NEXT_BACK } from "stridewise";
import { perform, sequencesOf, stepsOf } from "../../lib/testing/calls.js";
import {
  ARRAY,
  assertNoMoreTaken,
  assertReleased,
  CALLBACK_ERROR,
  COMPLETE,
  faultsOf,
  forEachScenario,
  GENERATOR,
  hasMark,
  inputOf,
  KINDS,
  PLAIN,
  SOURCE_ERROR,
} from "./harness.js";
import { checkCalls, checkDone } from "./steps.js";

const upTo = (length) => Array.from({ length }, (_, index) => index);

/** Whether the operation can use a part of the protocol on all of its sources from the start. */
const offers = ({ entry, kind }, part) => kind.native || (kind.protocol[part] && !entry.opensLater);

function buffers({ entry, kind }) {
  const { back, hint } = kind.protocol;
  return entry.buffers || (entry.buffersWithoutBack && !back) || (entry.buffersWithoutSize && !hint);
}

function pullUpTo(iterator, count) {
  const items = [];
  for (let result; items.length < count && !(result = iterator.next()).done;) items.push(result.value);
  return items;
}

function lazy(entry) {
  forEachScenario(entry, (scenario) => {
    const { t, apply } = scenario.prepare();
    const iterable = apply();
    if (!entry.opensAtOnce) assert.equal(t.total("opened"), 0, "building opened a source");
    iterable[Symbol.iterator]();
    assert.equal(t.total("produced") + t.total("advances"), 0, "opening read a source");
    assert.equal(t.calls.length, 0, "opening ran a callback");
  });
}

function noOverPull(entry) {
  forEachScenario(entry, (scenario) => {
    const { t, iterator } = scenario.open();
    const model = scenario.model();
    const reference = model.result[Symbol.iterator]();
    for (let left = scenario.expected().items.length; left >= 0; left--) {
      const [actual, expected] = [iterator.next(), reference.next()];
      assert.deepEqual([actual.done, actual.value], [!!expected.done, expected.value]);
      assertNoMoreTaken(t, model.t);
    }
    assertPlainCalls(entry, t, model.t);
  });
}

/** Checks that a callback gets no `this`, and no more arguments than the model passes. */
export function assertPlainCalls(entry, t, model) {
  const arity = Math.max(0, ...model.calls.map((call) => call.args.length));
  for (const { self, args } of t.calls) {
    if (entry.kind !== "source") assert.ok(self === undefined, "a callback got a `this`");
    if (model.calls.length > 0) assert.ok(args.length <= arity, "a callback got a spare argument");
  }
}

/** Checks that each sequence of calls from `sequencesFor` agrees with plain `next()` calls. */
function checkMixes(scenario, sequencesFor) {
  const { entry } = scenario;
  const expected = scenario.expected();
  const { iterator } = scenario.open();
  const exact = hasMark(entry, "S") && offers(scenario, "hint");
  if (offers(scenario, "back") && (hasMark(entry, "B") || (hasMark(entry, "B*") && offers(scenario, "hint")))) {
    assert.ok(NEXT_BACK in iterator && ADVANCE_BACK_BY in iterator, "there is no back end");
  }
  const options = { exact, lends: entry.lends, holds: entry.holds, provesCount: entry.provesCount };
  for (const calls of sequencesFor(iterator, expected)) checkCalls(scenario, expected, calls, options);
}

function anyMixOfSteps(entry) {
  forEachScenario(entry, (scenario) =>
    checkMixes(scenario, (iterator, { complete }) => [
      ...sequencesOf(stepsOf(iterator, [1, 3]), 2),
      ...sequencesOf(stepsOf(iterator, complete ? [2, Infinity] : [2, 7]), 2),
    ]),
  );
}

/** This is separate from `iteratorLaws`, because it takes as long as all of them together. */
export function anyMixOfThreeSteps(entry) {
  forEachScenario(entry, (scenario) => {
    if (scenario.kind.thorough || entry.kind === "source")
      checkMixes(scenario, (iterator) => sequencesOf(stepsOf(iterator, [1, 3]), 3));
  });
}

function skipsTravel(entry) {
  const advancing = KINDS.filter((kind) => kind.protocol.advance && !kind.native);
  const check = (scenario) => {
    if (buffers(scenario)) return;
    const { protocol } = scenario.kind;
    const sample = scenario.open().iterator;
    for (const call of stepsOf(sample, [40]).filter((step) => step.kind === "advance")) {
      // The operation may use either end of its source here, so the source must be able to skip from both.
      if ((call.back || entry.buffersWithoutBack) && !protocol.advanceBack) continue;
      const { t, iterator } = scenario.open();
      perform(iterator, call);
      assert.ok(t.total("produced") <= (entry.holds ?? 0), `an advance produced ${t.total("produced")} items`);
      // Without a size, a stage over several sources has to go one item at a time.
      if (!protocol.hint && t.sources.length > 1) continue;
      for (const { counts } of t.sources) assert.ok(counts.advances <= 4, `one advance became ${counts.advances}`);
    }
  };
  forEachScenario(entry, check, advancing, [upTo(300)]);
}

function closesOnReturn(entry) {
  forEachScenario(entry, (scenario) => {
    const { iterator: sample } = scenario.open();
    const starts = [...[0, 1, 2].flatMap((length) => sequencesOf(stepsOf(sample, [2]), length))];
    for (const calls of starts) {
      const { t, iterator } = scenario.open();
      for (const call of calls) perform(iterator, call);
      assert.deepEqual(iterator.return(), { value: undefined, done: true });
      assertReleased(t, entry);
      checkDone(t, iterator);
    }
  });
}

function closesOnErrors(entry) {
  const check = (scenario) => {
    for (const read of [(iterator) => pullUpTo(iterator, 20), (iterator) => iterator[ADVANCE_BY](20)]) {
      const clean = scenario.open();
      read(clean.iterator);
      // If the clean run closes a source early, `failClose` would throw there, before the fault under test.
      const faults = faultsOf(clean.t).filter((fault) => !fault.failClose || clean.t.total("closed") === 0);
      for (const fault of faults) {
        const { t, iterator } = scenario.open(fault);
        const expected = fault.failAt ? SOURCE_ERROR : CALLBACK_ERROR;
        assert.throws(
          () => read(iterator),
          (error) => error === expected,
          `${JSON.stringify(fault)} went unreported`,
        );
        assertReleased(t, entry);
        checkDone(t, iterator);
      }
    }
    const { t, iterator } = scenario.open({ failClose: true });
    let failure;
    try {
      iterator.next();
      iterator.return();
    } catch (error) {
      failure = error;
    }
    assert.equal(failure, t.total("closed") > 0 ? SOURCE_ERROR : undefined);
    assertReleased(t, entry);
    checkDone(t, iterator);
  };
  forEachScenario(entry, check, [PLAIN, GENERATOR, COMPLETE]);
}

function reusable(entry) {
  const check = (scenario) => {
    const { items } = scenario.expected();
    const { t, step, apply } = scenario.prepare();
    const iterable = apply();
    const early = iterable[Symbol.iterator]();
    const start = pullUpTo(early, Math.min(1, items.length));
    if (!entry.oneShot) assert.deepEqual(pullUpTo(iterable[Symbol.iterator](), items.length), items);
    if (step)
      assert.deepEqual(pullUpTo(step(inputOf(entry, scenario.items, t))[Symbol.iterator](), items.length), items);
    assert.deepEqual([...start, ...pullUpTo(early, items.length - start.length)], items);
  };
  forEachScenario(entry, check, [ARRAY, PLAIN]);
}

function boundedStack(entry) {
  function deepestPull(scenario) {
    const { input, step } = scenario.prepare();
    let deepest = 0;
    function* measured() {
      for (const item of input) {
        deepest = Math.max(deepest, new Error().stack.split("\n").length);
        yield item;
      }
    }
    pullUpTo(step(measured())[Symbol.iterator](), 200);
    return deepest;
  }
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 100;
  try {
    forEachScenario(
      entry,
      (scenario) => assert.ok(deepestPull(scenario) < 50, "the stack grows"),
      [ARRAY],
      [upTo(150)],
    );
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** The laws for a source or a stage, by their titles. */
export function iteratorLaws(entry) {
  return {
    "is lazy": lazy,
    "gives the model's items without pulling more": noOverPull,
    "answers any mix of pulls, advances and hints, from both ends, as plain next() does": anyMixOfSteps,
    "closes its sources once on return(), and stays done": closesOnReturn,
    "closes its sources once on an error, and stays done": closesOnErrors,
    "can be used again": reusable,
    ...(entry.kind === "stage" && { "keeps the stack flat": boundedStack }),
    ...(hasMark(entry, "A") && { "passes a skip on": skipsTravel }),
  };
}
