import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import * as lib from "stridewise";
import { first } from "stridewise/async";
import { describe } from "../support/describe.js";

const { collect, concat, flow, map, pipe, zip } = lib;

function* numbers() {
  yield 1;
}

describe("a message says what to write", (test) => {
  const mistakes = {
    "a stage without its source": [() => collect(zip([1], [2])), "pipe(a, zip(b))"],
    "the items beside the callback": [() => collect(map(String, [1])), "pipe(items, map(f))"],
    "steps without a source": [() => pipe(map(String), collect), "flow"],
    "a generator function": [() => pipe(numbers, collect), "pipe(numbers(), …)"],
    "a promise": [() => pipe(Promise.resolve([]), map(String)), "await items"],
    "a plain object": [() => collect({ a: 1 }), "Object.entries(object)"],
    "an emitter": [() => lib.first(new EventEmitter()), "events.on(emitter, name)"],
    "an event target": [() => pipe(new EventTarget(), map(String)), "events.on(emitter, name)"],
    "a bare iterator": [() => collect({ next: () => ({ done: true }) }), "iter(iterator)"],
    "a call of a bare operation": [() => collect(), "write collect, not collect()"],
    "a missing source of a consumer": [() => collect(undefined), "items ?? []"],
    "a missing source of a stage": [() => pipe(undefined, map(String)), "items ?? []"],
    "a property's name": [() => lib.sortedBy("name"), "sortedBy((item) => item.name)"],
    "a list of names": [() => lib.sortedBy(["team", "name"]), "(item) => [item.team, item.name]"],
    "the source in place of a callback": [() => lib.filter([1]), "pipe(source, filter(predicate))"],
    "a source as a step of pipe": [() => pipe([1], concat([2])), "steps[0] must be a function", "chain(source)"],
    "a source as a step of flow": [() => flow(collect, concat([2])), "steps[1] must be a function", "chain(source)"],
    "a step that is left out": [() => pipe([1], collect, false), "steps[1]", "when(condition, step)"],
    "an iterator without next": [() => collect({ [Symbol.iterator]: () => ({}) }), "next must be a function"],
  };
  for (const [mistake, [attempt, ...phrases]] of Object.entries(mistakes)) {
    test(mistake, () => {
      assert.throws(attempt, (error) => error instanceof TypeError && phrases.every((x) => error.message.includes(x)));
    });
  }

  test("an emitter in the async entry", () => {
    assert.throws(() => first(new EventEmitter()), /^TypeError: first: .*events\.on\(emitter, name\)/);
  });
});

describe("an async function in the main entry", (test) => {
  const answer = async () => true;
  const refusing =
    `all any chunkBy countBy dedupBy filter find groupBy nextIf nextUntil partition position rfind rposition
    skipWhile split takeWhile tryFind uniqueBy`.split(/\s+/);

  test("is refused as a predicate or a key, also when it is bound", () => {
    for (const name of refusing) {
      const message = new RegExp(`^${name}: (predicate|key) must be synchronous.*"stridewise/async"`);
      for (const f of [answer, answer.bind(null)]) assert.throws(() => lib[name](f), { name: "TypeError", message });
    }
  });

  test("is refused as a test of a state machine", () => {
    const machine = { start: () => ({}), hasNext: () => true, step() {}, snapshot: answer };
    for (const name of ["hasNext", "where"]) {
      assert.throws(() => lib.fromState({ ...machine, [name]: answer }), new RegExp(`${name} must be synchronous`));
    }
  });

  test("may make items and effects", async () => {
    assert.deepEqual(await Promise.all(pipe([1], lib.inspect(answer), lib.mapPure(answer), map(answer))), [true]);
    assert.equal(pipe([1], lib.forEach(answer)), undefined);
  });
});
