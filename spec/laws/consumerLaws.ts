import assert from "node:assert/strict";
import {
  ARRAY,
  assertNoMoreTaken,
  assertReleased,
  CALLBACK_ERROR,
  COMPLETE,
  faultsOf,
  forEachScenario,
  hasMark,
  inputOf,
  SOURCE_ERROR,
} from "./harness.js";
import { assertPlainCalls } from "./iteratorLaws.js";

function answers(entry) {
  forEachScenario(entry, (scenario) => {
    const { t, apply } = scenario.prepare();
    assert.equal(t.total("opened") + t.calls.length, 0, "making it did something");
    const model = scenario.model();
    assert.deepEqual(apply(), model.result);
    assertNoMoreTaken(t, model.t);
    assertPlainCalls(entry, t, model.t);
    assertReleased(t);
  });
}

function closesOnErrors(entry) {
  forEachScenario(entry, (scenario) => {
    const clean = scenario.prepare();
    clean.apply();
    for (const fault of [...faultsOf(clean.t), ...(clean.t.total("closed") > 0 ? [{ failClose: true }] : [])]) {
      const { t, apply } = scenario.prepare(fault);
      const expected = "failCall" in fault ? CALLBACK_ERROR : SOURCE_ERROR;
      assert.throws(apply, (error) => error === expected, `${JSON.stringify(fault)} went unreported`);
      assertReleased(t);
    }
  });
}

function reusable(entry) {
  const check = (scenario) => {
    const { t, step, apply } = scenario.prepare();
    apply();
    assert.deepEqual(step(inputOf(entry, scenario.items, t)), scenario.model().result);
  };
  forEachScenario(entry, check, [ARRAY]);
}

function skips(entry) {
  const check = (scenario) => {
    const { t, apply } = scenario.prepare();
    apply();
    assert.ok(t.total("produced") <= 1 && t.total("advances") <= 1, "it produced what it should have passed over");
  };
  forEachScenario(entry, check, [COMPLETE]);
}

/** The laws for a consumer, by their titles. */
export function consumerLaws(entry) {
  return {
    "gives the model's answer, stops pulling when it has it, and closes once": answers,
    "closes its sources once on an error": closesOnErrors,
    ...(!entry.oneShot && { "can be used again": reusable }),
    ...(hasMark(entry, "A") && { "advances over what it does not need": skips }),
  };
}
