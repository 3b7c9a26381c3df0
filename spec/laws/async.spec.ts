import assert from "node:assert/strict";
import * as stridewise from "stridewise";
import * as asyncLib from "stridewise/async";
import { randomPace, seededRandom, soon, strict, ticks } from "../async/timing.js";
import { describe } from "../support/describe.js";
import {
  assertInStep,
  assertSettled,
  effectsOf,
  forEachOf,
  FORWARD_KINDS,
  make,
  outcomeOf,
  prepareAsync,
  withAsyncForm,
} from "./asyncHarness.js";
import { asyncOnly } from "./asyncTable.js";
import { ARRAY, casesOf, enrolled, faultsOf, INPUTS, scenariosOf, stepOf, toolkit } from "./harness.js";
import { table } from "./table.js";

const because = (reason, names) => names.split(" ").map((name) => [name, reason]);

const LEFT_OUT = new Map([
  ...because("needs the back end", "rev reverse rfind findLast rposition rfold tryRfold nthBack"),
  ...because(
    "calls nothing that could wait, and works as it is",
    "range rangeInclusive rangeFrom linspace charRange empty once repeat repeatN",
  ),
  ...because("has to know its size at once, and works as it is", "rangeOf"),
  ...table.filter((entry) => entry.noAsync).map(({ name, noAsync }) => [name, noAsync]),
]);

describe("the async entry", (test) => {
  test("has a form of each export of the main entry, or a reason not to", () => {
    const missing = Object.keys(stridewise).filter((name) => !(name in asyncLib));
    assert.deepEqual(missing.sort(), [...LEFT_OUT.keys()].sort());
  });

  test("has each export of its own enrolled once", () => {
    const added = Object.keys(asyncLib).filter((name) => !(name in stridewise));
    assert.deepEqual(added.sort(), asyncOnly.map((entry) => entry.name).sort());
  });

  test("has aliases that are the same function", () => {
    for (const { name, of } of withAsyncForm("alias")) assert.equal(asyncLib[name], asyncLib[of], name);
  });

  test("refuses a bad source at once, by the operation's name", () => {
    for (const entry of withAsyncForm("stage", "consumer").filter(({ use }) => !use)) {
      const step = stepOf(entry, 0, toolkit(ARRAY), asyncLib);
      const message = new RegExp(`^${entry.name}: sources? must be iterable or async iterable`);
      for (const source of [null, 5, {}, Promise.resolve([])])
        assert.throws(() => step(source), { name: "TypeError", message });
    }
  });

  test("refuses a bad argument at once, as the sync form does", async () => {
    for (const entry of enrolled("source", "stage", "consumer").filter(
      ({ name, args, use }) => name in asyncLib && args && !use,
    )) {
      const args = entry.args(toolkit(ARRAY))[casesOf(entry).at(-1)];
      for (const spoiled of [...args.keys()].flatMap((at) =>
        [-1, 0, 1.5, NaN, Infinity, null].map((bad) => args.with(at, bad)),
      )) {
        const refusal = (lib) =>
          outcomeOf(() => void lib[entry.name](...spoiled)).then(({ error }) =>
            String(error).replace(" or async iterable", ""),
          );
        assert.equal(await refusal(asyncLib), await refusal(stridewise));
      }
    }
  });
});

const random = seededRandom();
const nexts = (count) => Array(count).fill("next");
const anyScript = () => [
  ...Array.from({ length: random(6) }, () => ["next", "next", 1, 2, 3, 7][random(6)]),
  "return",
  "next",
];

/** The built-in sort and the async sort call the comparator with different pairs. */
const comparesCalls = (entry) => entry.name !== "sortedWith";

const everyScenario = (entry) => scenariosOf(entry, FORWARD_KINDS);
const someScenarios = (entry) => scenariosOf(entry, [FORWARD_KINDS[1], FORWARD_KINDS.at(-1)], [INPUTS[5]]);

/** Functions that read an operation to its end. A consumer does that itself, and a stage needs one added. */
function readersOf(entry) {
  if (entry.kind === "consumer") return [(_, result) => result];
  const limited = (lib, items) => (entry.endless ? lib.take(9)(items) : items);
  return [
    (lib, items) => lib.collect(limited(lib, items)),
    (lib, items) => lib.last(limited(lib, items)),
    (lib, items) => lib.collect(lib.take(2)(items)),
  ];
}

async function assertSameRun(scenario, read, faults, pace) {
  const sync = scenario.prepare(faults);
  const async = prepareAsync(scenario, faults, pace);
  const expected = await outcomeOf(() => read(stridewise, sync.apply()));
  assert.deepEqual(await outcomeOf(() => read(asyncLib, async.apply())), expected);
  const withCalls = comparesCalls(scenario.entry);
  assert.equal(effectsOf(async.t, withCalls), effectsOf(sync.t, withCalls));
  return sync.t;
}

function readsAlike(entry) {
  return forEachOf(everyScenario(entry), async (scenario) => {
    for (const read of readersOf(entry))
      for (const pace of [undefined, soon]) await assertSameRun(scenario, read, {}, pace);
  });
}

/** `takeLast` leaves a short source unread, unless reading has side effects. Checks that both forms agree on this. */
function drainsAlike(entry) {
  const read = (lib, items) => lib.first(lib.takeLast(99)(entry.endless ? lib.take(9)(items) : items));
  return forEachOf(someScenarios(entry), (scenario) => assertSameRun(scenario, read, {}));
}

function failsAlike(entry) {
  return forEachOf(someScenarios(entry), async (scenario) => {
    const [read] = readersOf(entry);
    const clean = await assertSameRun(scenario, read, {}, randomPace(random));
    for (const faults of [...faultsOf(clean), { failClose: true }]) {
      if (faults.failCall > 0 && !comparesCalls(entry)) continue;
      await assertSameRun(scenario, read, faults, randomPace(random));
      if (entry.kind === "consumer") continue;
      const async = prepareAsync(scenario, faults, randomPace(random));
      await assertInStep(scenario.prepare(faults), async, anyScript(), comparesCalls(entry));
    }
  });
}

function stepsAlike(entry) {
  return forEachOf(everyScenario(entry), async (scenario) => {
    for (const [script, pace] of [
      [nexts(9), soon],
      [anyScript(), soon],
      [anyScript(), undefined],
    ]) {
      await assertInStep(scenario.prepare(), prepareAsync(scenario, {}, pace), script, comparesCalls(entry));
    }
  });
}

function queues(entry) {
  return forEachOf(someScenarios(entry), async (scenario) => {
    const script = ["next", 2, "next", "next", 1, "next"];
    const sync = scenario.open().iterator;
    const async = prepareAsync(scenario, {}, randomPace(random)).apply()[Symbol.asyncIterator]();
    const answers = [];
    await Promise.all(script.map((call) => make(async, call).then((answer) => answers.push(answer))));
    assert.deepEqual(
      answers,
      script.map((call) => make(sync, call)),
    );
  });
}

function leavesAtAnyMoment(entry) {
  return forEachOf(someScenarios(entry), async (scenario) => {
    const reference = scenario.open();
    reference.iterator.next();
    reference.iterator.return();
    const lends = reference.t.sources.some((source) => source.isOpen());
    for (let moment = 0; moment < 12; moment++) {
      const { t, apply } = prepareAsync(scenario, {}, randomPace(random));
      const iterator = apply()[Symbol.asyncIterator]();
      const pending = Promise.all(["next", 2, ...nexts(5)].map((call) => make(iterator, call)));
      if (moment > 0) await ticks(moment);
      await iterator.return();
      const calls = t.calls.length;
      await pending;
      await assertSettled(t, { lends });
      assert.equal(t.calls.length, calls, "a callback ran after return()");
      assert.equal((await iterator.next()).done, true);
    }
  });
}

for (const entry of withAsyncForm("source", "stage", "consumer")) {
  describe(
    `async ${entry.name}`,
    strict((test) => {
      test("gives the sync form's result, with its pulls, calls and closes", () => readsAlike(entry));
      test("fails as the sync form does, at every position and at random times", () => failsAlike(entry));
      if (entry.kind === "consumer") return;
      test("is read to its end by takeLast where the sync form is", () => drainsAlike(entry));
      test("answers each step as the sync form does, with the same hint", () => stepsAlike(entry));
      test("answers overlapping calls in order", () => queues(entry));
      test("lets everything go on a return() at any moment", () => leavesAtAnyMoment(entry));
    }),
  );
}
