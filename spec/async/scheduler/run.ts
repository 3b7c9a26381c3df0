import assert from "node:assert/strict";
import { getEventListeners } from "node:events";
import { isDeepStrictEqual } from "node:util";
import * as sync from "stridewise";
import * as lib from "stridewise/async";
import { dice } from "../../support/dice.js";
import { ticks } from "../timing.js";
import { AsyncWorld, INJECTED, SyncWorld } from "./worlds.js";

const ABORTED = new Error("aborted");
const DONE = { value: { value: undefined, done: true } };

/** After this many idle turns of the event loop, a pending promise counts as hung. */
const PATIENCE = 50;

function outcomeOf(act) {
  try {
    return { value: act() };
  } catch (error) {
    return { error: error.message };
  }
}

/** Runs a scenario with the sync entry, to get the expected outcomes. */
function model(scenario, fault) {
  const world = new SyncWorld(fault);
  const { consume, handle, bursts } = scenario.build(sync, world);
  if (consume) return { world, outcomes: [outcomeOf(consume)] };
  const positions = [0];
  const outcomes = bursts.flat().map(({ run }) => {
    const outcome = outcomeOf(() => run(handle));
    positions.push(handle.position?.());
    return outcome;
  });
  return { world, positions, outcomes: [...outcomes, outcomeOf(() => handle.return())] };
}

/** One run of a scenario in the async entry, with every promise settled in a random order. */
class Run {
  /** The calls made so far, in order. */
  calls = [];
  /** For each read of `position()`: the number of calls that had settled, and the position. */
  positions = [];
  steps = 0;
  /** How many calls had been made, and how many had settled, when the run was interrupted. */
  interrupted = undefined;
  controller = new AbortController();

  constructor(scenario, { fault, interruption, step }) {
    this.roll = dice(scenario.seed + 1e9);
    this.world = new AsyncWorld(fault, this.roll);
    Object.assign(this, { scenario, interruption, step });
  }

  async play() {
    const { world, roll } = this;
    const signal = this.interruption === "abort" ? this.controller.signal : undefined;
    const { consume, handle, bursts } = this.scenario.build(lib, world, signal);
    this.handle = handle;
    const todo = consume ? [[{ name: "consumer", run: consume }]] : [...bursts, [CLOSE]];
    for (let idle = 0; todo.length > 0 || world.due.length > 0 || this.pending().length > 0;) {
      if (this.steps === this.step && !this.interrupted) this.interrupt();
      const choice = roll.below(world.due.length + (todo.length > 0 && this.mayMake(todo[0]) ? 1 : 0));
      if (choice < world.due.length) world.due.splice(choice, 1)[0].settle();
      else if (todo.length > 0 && this.mayMake(todo[0])) todo.shift().forEach((call) => this.make(call));
      else {
        assert.ok(idle++ < PATIENCE, `${this.pending().map(({ name }) => name)} never settled`);
        await (idle < 10 ? ticks() : new Promise((resolve) => setTimeout(resolve)));
        continue;
      }
      idle = 0;
      this.steps++;
      await this.pause();
      if (todo.length === 0 && world.due.length === 0) await ticks();
    }
    return this;
  }

  /** Waits a random time before the next step: a few microtasks at most, or a full turn of the event loop. */
  async pause() {
    const length = this.roll.below(8);
    if (length < 4) {
      for (let left = length * length; left > 0; left--) await undefined;
      return;
    }
    await ticks();
    const pending = this.pending();
    if (this.handle?.position && !this.interrupted && !pending.some(({ holds, asks }) => holds || asks))
      this.positions.push([
        this.calls.filter((call) => call.outcome && call.name !== "return").length,
        this.handle.position(),
      ]);
  }

  pending() {
    return this.calls.filter((call) => !call.outcome);
  }

  mayMake(burst) {
    const pending = this.pending();
    if (burst[0] === CLOSE) return pending.length === 0;
    return !pending.some(({ holds, asks }) => holds || (asks && burst.some(({ looks }) => looks)));
  }

  make(kind, calls = this.calls) {
    const call = { ...kind };
    const settle = (outcome) => Object.assign(call, { outcome, left: this.leftOpen() });
    calls.push(call);
    kind.run(this.handle).then(
      (value) => settle({ value }),
      (error) => settle({ error: error.message }),
    );
  }

  /** How many sources are open, or still cleaning up. */
  leftOpen() {
    return this.world.sources.filter((source) => source.isOpen()).length + this.world.cleaning.size;
  }

  interrupt() {
    const { world, calls } = this;
    const unsettled = calls.findIndex((call) => !call.outcome);
    this.interrupted = { made: calls.length, settled: unsettled < 0 ? calls.length : unsettled };
    if (this.interruption === "abort") this.controller.abort(ABORTED);
    else this.make({ ...CLOSE, name: "interruption" });
    // Sometimes leave the pending promises unsettled for good. An interrupted run must finish without them.
    if (this.scenario.readsOnlyPipeline && this.roll.below(2)) world.due = world.due.filter((event) => !event.mayStall);
  }
}

const CLOSE = { name: "return", run: (handle) => handle.return() };

function assertLaw8({ world, calls }, mayLag) {
  assert.deepEqual([...world.breaches, ...world.sources.flatMap((source) => source.misuses)], []);
  assert.equal(world.sources.filter((source) => source.isOpen()).length, 0, "sources left open");
  if (!mayLag) assert.equal(calls.at(-1).left, 0, "it settled before its sources were closed");
}

/** Checks that every error is an expected one. Reading ahead or interrupting may move an error, but not add one. */
function assertErrors({ calls, world, interrupted, interruption, scenario }, fault) {
  const isKnown = (message) =>
    (fault && message === INJECTED.message) ||
    (interrupted && interruption === "abort" && message === ABORTED.message) ||
    (scenario.hasZipExact && message.startsWith("zipExact"));
  const thrown = calls.filter(({ outcome }) => "error" in outcome).map(({ outcome }) => outcome.error);
  for (const message of [...thrown, ...world.caught]) assert.ok(isKnown(message), `a foreign error: ${message}`);
}

function assertAnswers(
  { calls, world, interrupted, interruption, scenario },
  { outcomes: expected, world: model },
  fault,
) {
  const outcomes = calls.filter(({ name }) => name !== "interruption");
  for (const [index, { name, outcome }] of outcomes.entries()) {
    const isRight = isDeepStrictEqual(outcome, expected[index]);
    if (interrupted && index >= interrupted.settled) {
      // An interrupted handle call may return a partial result. A consumer must return the full result or reject.
      if (name === "consumer")
        assert.ok(
          isRight || outcome.error === ABORTED.message || outcome.error?.startsWith("zipExact"),
          `after an abort: ${JSON.stringify([outcome, expected[index]])}`,
        );
      if (interruption !== "return" || name !== "next") continue;
      assert.ok(
        isDeepStrictEqual(outcome, DONE) || (isRight && index < interrupted.made),
        `call ${index} after return()`,
      );
    } else if (!isRight) {
      // A stage that reads ahead may hit an error sooner. It also ignores an error from closing a source that has a
      // call pending.
      const mayDiffer = !scenario.isInStep && (fault || scenario.hasZipExact);
      const maySwallow =
        world.caught.length + model.caught.length > 0 ||
        outcomes.slice(0, index).some((call) => call.name === "hastyAttempt");
      if (
        mayDiffer &&
        (outcome.error || expected[index].error?.startsWith("zipExact") || maySwallow || fault?.endsWith("close"))
      )
        return;
      assert.deepEqual(
        outcome,
        expected[index],
        `call ${index}, ${name}: ${JSON.stringify([outcome, expected[index]])}`,
      );
    }
  }
}

/**
 * Runs one case, compares it with the sync entry, and checks law 8 (sources are closed once).
 *
 * @param twist A `fault` to inject, or an `interruption` ("return" or "abort") and the `step` before which it comes.
 */
export async function check(scenario, twist = {}) {
  const run = await new Run(scenario, twist).play();
  const isSpared = (scenario.hasModel || scenario.comparesOtherPairs) && !run.world.hasMetFault();
  const expected = model(scenario, isSpared ? undefined : twist.fault);
  const unreached = run.world.unreached.size;
  const isExact = scenario.isInStep && !scenario.comparesOtherPairs && !twist.interruption;
  // A run may settle before all its sources are closed: closing does not wait for a pending pull, during which an
  // earlier stage may still be closing its own source.
  assertLaw8(run, !!twist.interruption || (!scenario.isInStep && scenario.stages.length > 1));
  assert.deepEqual(getEventListeners(run.controller.signal, "abort"), [], "listeners left on the signal");
  assertErrors(run, twist.fault);
  assertAnswers(run, expected, twist.fault);
  if (isExact) {
    const work = ({ calls, sources }) => [calls.toSorted(), sources.map((source) => source.taken())];
    assert.deepEqual(work(run.world), work(expected.world));
    assert.equal(unreached, expected.world.unreached.size, "parts never reached");
    for (const [settled, position] of run.positions) assert.equal(position, expected.positions[settled], "position");
  }
  return { steps: run.steps, sites: expected.world.sites, unreached };
}
