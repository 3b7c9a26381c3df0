import assert from "node:assert/strict";
import { inspect } from "node:util";
import * as lib from "stridewise";
import { compile } from "stridewise/compile";
import { describe } from "../support/describe.js";
import { tracked } from "../support/tracked.js";

const { filter, map, pipe, range, take } = lib;

const users = () => [1, 2, 3].map((id) => ({ id, name: `user ${id}`, hash: "SECRET" }));
const names = (source) =>
  pipe(
    source,
    filter((user) => user.id > 1),
    map((user) => user.name),
  );

describe("what a pipeline shows", (test) => {
  test("its source and its steps", () => {
    assert.equal(inspect(names(users())), "Array(3) → filter → map");
    assert.equal(inspect(pipe(range(9), take(2), lib.rev)), "range → take → rev");
  });

  test("the kind of a source, and the size of a collection", () => {
    const sources = [new Set([1]), new Map(), new Uint8Array(2), "SECRET", (function* () {})(), tracked(3)];
    const shown = sources.map((source) => inspect(take(1)(source)).replace(" → take", ""));
    assert.deepEqual(shown, ["Set(1)", "Map(0)", "Uint8Array(2)", "String", "Generator", "Object"]);
  });

  test("as JSON, the advice to collect", () => {
    const { shown } = JSON.parse(JSON.stringify({ shown: names(users()) }));
    assert.match(shown, /^Array\(3\) → filter → map .*collect/);
  });

  test("without opening its source", () => {
    const source = tracked(users());
    JSON.stringify(names(source));
    inspect(names(source));
    assert.equal(source.counts.opened, 0);
  });

  test("however many steps it has", () => {
    const long = Array.from({ length: 50_000 }).reduce((source) => take(1)(source), []);
    assert.equal(inspect(long).split(" → ").length, 50_001);
  });

  test("no item, nor does an iterator or a handle that holds some", () => {
    const peeked = lib.peekable(users());
    peeked.peekNth(1);
    const [ahead, behind] = lib.tee(2)(users());
    ahead.next();
    const holders = [
      names(users()),
      names(users())[Symbol.iterator](),
      pipe([1], lib.zip(users())),
      lib.concat([], users()),
      lib.once(users()[0]),
      lib.cartesianProduct(users(), users()),
      lib.memoize(users()),
      lib.iter(users()),
      lib.byRef(peeked),
      lib.merger([users()], (a, b) => a.id - b.id),
      compile(map((user) => user.name))(users()),
      peeked,
      behind,
    ];
    for (const holder of holders) {
      assert.doesNotMatch(JSON.stringify({ holder }) + inspect({ holder }, { depth: null }), /SECRET/);
    }
    assert.equal(peeked.next().value.id, 1);
  });
});
