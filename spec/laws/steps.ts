import assert from "node:assert/strict";
import { HINT, NEXT, perform, spell, stepsOf } from "../../lib/testing/calls.js";
import { Ledger } from "../../lib/testing/ledger.js";
import { assertReleased } from "./harness.js";

/**
 * Makes `calls` on one iterator, and repeats them on a twin with pulls in place of each advance. After each call,
 * checks the result, the size hint, and that both took the same items and ran the same callbacks. Then reads the rest.
 */
export function checkCalls(
  scenario,
  expected,
  calls,
  { exact = false, lends = false, holds = false, provesCount = 0 } = {},
) {
  const { t, iterator } = scenario.open();
  const twin = calls.some((call) => call.kind === "advance") ? scenario.open() : undefined;
  const run = new CheckedRun(iterator, expected, exact);
  run.checkHint();
  for (const call of calls) {
    const pureBefore = t.pureCalls();
    run.make(call);
    run.checkHint();
    if (!twin) continue;
    const pull = { kind: "next", back: call.back };
    for (let left = call.n ?? 1; left > 0 && !perform(twin.iterator, pull).done;) left--;
    if (effects(t) !== effects(twin.t)) run.fail(`${effects(t)}, but pulling ${effects(twin.t)}`);
    const mostPure = pureBefore + (call.back ? 0 : provesCount);
    if (call.kind === "advance" && !holds && t.pureCalls() > mostPure) run.fail("ran a pure callback");
  }
  if (!expected.complete) return;
  while (!run.ledger.ended) run.make(NEXT);
  assertReleased(t, { lends });
  checkDone(t, iterator);
}

const effects = (t) => `took [${t.taken()}] and ran [${t.exactCalls()}]`;

const activity = (t) => `${t.calls.length} ${t.taken()} ${t.total("opened")} ${t.total("closed")}`;

class CheckedRun {
  made = [];

  constructor(iterator, expected, exact) {
    this.iterator = iterator;
    this.ledger = new Ledger(expected.items);
    this.complete = expected.complete;
    this.exact = exact;
  }

  make(call) {
    this.made.push(call);
    const problem = this.ledger.check(call, perform(this.iterator, call));
    if (problem) this.fail(problem);
  }

  checkHint() {
    const hint = perform(this.iterator, HINT);
    const problem = this.complete ? this.ledger.check(HINT, hint) : hint[1] < 8 && `gave [${hint}]`;
    if (problem) this.fail(`the hint ${problem}`);
    if (this.exact && hint[0] !== hint[1]) this.fail(`the hint [${hint}] is not exact`);
  }

  fail(problem) {
    assert.fail(`${this.made.map(spell).join(", ")}: ${problem}`);
  }
}

/** Checks that a finished iterator yields nothing from either end, and calls no source or callback. */
export function checkDone(t, iterator) {
  const before = activity(t);
  const ledger = new Ledger([]);
  for (const call of stepsOf(iterator, [2])) {
    const problem = ledger.check(call, perform(iterator, call));
    if (problem) assert.fail(`when done, ${spell(call)} ${problem}`);
  }
  const hint = perform(iterator, HINT);
  assert.ok(hint[0] === 0 && hint[1] === 0, `when done, the hint is [${hint}]`);
  assert.equal(iterator.return().done, true);
  assert.equal(activity(t), before, "a source or a callback was touched when done");
  for (const source of t.sources) assert.ok(source.misuses.length === 0, source.misuses[0]);
}
