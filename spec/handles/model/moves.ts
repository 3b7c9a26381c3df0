import assert from "node:assert/strict";
import * as lib from "stridewise";
import { FULL, tracked } from "../../support/tracked.js";

const { ADVANCE_BACK_BY, ADVANCE_BY, NEXT_BACK, byRef, collect, pipe, putBack } = lib;
const BOOM = new Error("callback");

function* generate(source) {
  yield* source;
}

/** The kinds of source. If `make` creates a tracked source, it adds that to `watched`, to check that it is closed. */
export const KINDS = [
  { name: "an array", exact: true, make: (items) => items },
  {
    name: "every other item of an array",
    exact: true,
    make: (items) => pipe([8, ...items.flatMap((item) => [item, 9])], lib.skip(1), lib.stepBy(2)),
  },
  { name: "a generator", make: (items, watched) => generate(watch(items, {}, watched)) },
  { name: "the whole protocol", exact: true, make: (items, watched) => watch(items, FULL, watched) },
  { name: "a back end alone", make: (items, watched) => watch(items, { back: true }, watched) },
  {
    name: "an advance and a hint",
    exact: true,
    make: (items, watched) => watch(items, { advance: true, hint: true }, watched),
  },
];

function watch(items, protocol, watched) {
  watched.push(tracked(items, protocol));
  return watched.at(-1);
}

const same = (a, b) => [a].includes(b);
const resultOf = (items) => ({ value: items[0], done: items.length === 0 });

function runLength(items, test) {
  const index = items.findIndex((item) => !test(item));
  return index < 0 ? items.length : index;
}

/** Makes a random predicate in two forms: one for the handle, which may also peek, and a plain one for the model. */
function predicate({ handle, roll }) {
  const cut = roll.below(5);
  const distance = roll.below(8);
  const plain = (item) => (Math.floor(item) || 0) % 4 < cut;
  const peeking = (item) => {
    if (distance < 3) handle.peekNth(distance);
    return plain(item);
  };
  return [peeking, plain];
}

/** Usually returns `item`, so that equality tests often succeed. */
const mostly = (game, item) => (game.roll.below(4) ? item : game.item());

/** The length of the run that `nextBalanced` takes with 0 and 1 as one pair and 2 and 3 as another, or -1. */
function balancedLength(keys, until) {
  const open = [];
  for (const [index, key] of keys.entries()) {
    if (open.length === 0 && (until(index) || key === 1 || key === 3)) return index;
    if (key === 0 || key === 2) open.push(key);
    else if ((key === 1 || key === 3) && open.pop() !== key - 1) return -1;
  }
  return open.length > 0 ? -1 : keys.length;
}

/**
 * Each move makes one call on the handle and the same change to the model, and returns `[actual, expected]`.
 * Its arguments are the game, the remaining items and a small count.
 */
export const MOVES = {
  next: ({ handle, model }) => [handle.next(), resultOf(model.take(1))],
  nth: ({ handle, model }, _, n) => [handle.nth(n), model.take(n + 1)[n]],
  advanceBy: ({ handle, model }, _, n) => [handle.advanceBy(n), model.take(n).length],
  nextChunk: ({ handle, model }, _, n) => [handle.nextChunk(n), model.take(n)],
  nextBack: ({ handle, model }) => [handle.nextBack(), resultOf(model.takeBack(1))],
  nthBack: ({ handle, model }, _, n) => [handle.nthBack(n), model.takeBack(n + 1)[n]],
  advanceBackBy: ({ handle, model }, _, n) => [handle.advanceBackBy(n), model.takeBack(n).length],
  protocolAdvance: ({ handle, model }, _, n) => [handle[ADVANCE_BY](n + 1), model.take(n + 1).length],
  protocolBack({ handle, model }, _, n) {
    if (!handle[NEXT_BACK]) return [handle[ADVANCE_BACK_BY], undefined];
    if (n === 0) return [handle[NEXT_BACK](), resultOf(model.takeBack(1))];
    return [handle[ADVANCE_BACK_BY](n), model.takeBack(n).length];
  },
  peek: ({ handle }, items) => [handle.peek(), items[0]],
  isEmpty: ({ handle }, items) => [handle.isEmpty(), items.length === 0],
  peekNth: ({ handle }, items, n) => [handle.peekNth(2 * n), items[2 * n]],
  peekChunk: ({ handle }, items, n) => [handle.peekChunk(2 * n), items.slice(0, 2 * n)],
  peekBack: ({ handle }, items) => [handle.peekBack(), items.at(-1)],
  peekMut({ handle, model, item }, items) {
    const [other, seen] = [item(), []];
    if (items.length > 0) model.replace(other);
    const result = handle.peekMut((old) => (seen.push(old), other));
    return [[result, seen], items.length > 0 ? [other, [items[0]]] : [undefined, []]];
  },
  putBack({ handle, model, item }, _, n) {
    for (const other of Array.from({ length: n }, item)) for (const side of [handle, model]) side.putBack(other);
    return [handle.peekChunk(n), model.items().slice(0, n)];
  },
  nextIf(game, items) {
    const [test, plain] = predicate(game);
    return [game.handle.nextIf(test), game.model.take(plain(items[0]) ? 1 : 0)[0]];
  },
  nextIfEq(game, items) {
    const expected = mostly(game, items[0]);
    return [game.handle.nextIfEq(expected), game.model.take(same(items[0], expected) ? 1 : 0)[0]];
  },
  nextIfMap({ handle, model, item }, items, n) {
    const other = item();
    const result = handle.nextIfMap((first) => {
      assert.deepEqual([first, handle.peek()], [items[0], items[1]]);
      return [[first], null, undefined, putBack(other)][n];
    });
    if (items.length > 0 && n === 3) model.replace(other);
    return [result, items.length > 0 && n === 0 ? model.take(1) : undefined];
  },
  nextIfEach(game, items, n) {
    const tests = Array.from({ length: n }, () => predicate(game));
    const holds = items.length >= n && tests.every(([, plain], index) => plain(items[index]));
    return [game.handle.nextIfEach(...tests.map(([test]) => test)), holds ? game.model.take(n) : undefined];
  },
  nextIfSequence(game, items, n) {
    const sequence = Array.from({ length: n }, (_, index) => mostly(game, items[index]));
    const holds = items.length >= n && sequence.every((item, index) => same(item, items[index]));
    return [game.handle.nextIfSequence(sequence), holds ? game.model.take(n) : undefined];
  },
  nextWhile(game, items) {
    const [test, plain] = predicate(game);
    return [game.handle.nextWhile(test), game.model.take(runLength(items, plain))];
  },
  advanceWhile(game, items) {
    const [test, plain] = predicate(game);
    return [game.handle.advanceWhile(test), game.model.take(runLength(items, plain)).length];
  },
  nextUntil(game, items) {
    const [test, plain] = predicate(game);
    return [game.handle.nextUntil(test), game.model.take(runLength(items, (item) => !plain(item)))];
  },
  nextBalanced(game, items) {
    const [until, plain] = predicate(game);
    const pairs = [0, 2].map((opener) => [opener, opener + 1]);
    const call = () => game.handle.nextBalanced({ pairs, until, key: Math.floor });
    const length = balancedLength(items.map(Math.floor), (index) => plain(items[index]));
    if (length >= 0) return [call(), game.model.take(length)];
    assert.throws(call, SyntaxError);
    return [game.handle.peek(), items[0]];
  },
  nextBackIf(game, items) {
    const [test, plain] = predicate(game);
    return [game.handle.nextBackIf(test), game.model.takeBack(plain(items.at(-1)) ? 1 : 0)[0]];
  },
  nextBackIfEq(game, items) {
    const expected = mostly(game, items.at(-1));
    return [game.handle.nextBackIfEq(expected), game.model.takeBack(same(items.at(-1), expected) ? 1 : 0)[0]];
  },
  nextBackWhile(game, items) {
    const [test, plain] = predicate(game);
    return [game.handle.nextBackWhile(test), game.model.takeBack(runLength(items.reverse(), plain)).reverse()];
  },
  nextFrontBackIf(game, items) {
    const [test, plain] = predicate(game);
    const holds = plain(items[0]) && plain(items.at(-1));
    return [game.handle.nextFrontBackIf((a, b) => test(a) && test(b)), takeEnds(game.model, items, holds)];
  },
  nextFrontBackIfEq(game, items) {
    const [front, back] = [mostly(game, items[0]), mostly(game, items.at(-1))];
    const holds = same(items[0], front) && same(items.at(-1), back);
    return [game.handle.nextFrontBackIfEq(front, back), takeEnds(game.model, items, holds)];
  },
  runStage(game, items, n) {
    const [test, plain] = predicate(game);
    const source = n % 2 ? game.handle : byRef(game.handle);
    const stage = n < 2 ? lib.nextIf(test) : lib.nextIfMap((item) => (test(item) ? [item] : undefined));
    return [pipe(source, stage, collect).flat(), game.model.take(runLength(items, plain))];
  },
  lend: ({ handle, model }, _, n) => [
    pipe(handle, byRef, lib.skip(n), lib.take(1), collect),
    model.take(n + 1).slice(n),
  ],
  failingCallback({ handle, model, roll }, items) {
    const runs = ["nextWhile", "advanceWhile", "nextUntil"];
    const name = roll.pick(["nextIf", "nextIfMap", "nextIfEach", ...runs, "nextBackIf", "peekMut"]);
    const call = () => handle[name](() => assert.fail(BOOM));
    if (items.length > 0) assert.throws(call, BOOM);
    else call();
    if (name === "nextIfMap") model.take(1);
    return [handle.peek(), model.items()[0]];
  },
  attempt(game, _, n) {
    const restore = game.model.save();
    const call = () =>
      game.handle.attempt(() => {
        play({ ...game, depth: game.depth + 1 }, game.depth < 3 ? game.roll.below(7) : 0);
        game.trace.push(["succeed", "give null", "give undefined", "throw"][n]);
        return n === 3 ? assert.fail(BOOM) : [0, null, undefined][n];
      });
    const result = n === 3 ? assert.throws(call, BOOM) : call();
    if (n > 0) restore();
    return [result, n > 0 ? undefined : 0];
  },
};

/** The moves for `peekable`. The extra one does not apply to a merger, which returns a rejected item to its source. */
export const PEEKABLE_MOVES = {
  ...MOVES,
  nextIfMapThatReadsOn({ handle, model, item }, items, n) {
    const other = item();
    const result = handle.nextIfMap(() => (handle.next(), n < 2 ? undefined : putBack(other)));
    if (items.length > 1) {
      model.take(2);
      model.putBack(items[0]);
    }
    if (items.length > 0 && n >= 2) model.replace(other);
    return [result, undefined];
  },
};

function takeEnds(model, items, holds) {
  return holds && items.length > 1 ? [...model.take(1), ...model.takeBack(1)] : undefined;
}

/** Makes `count` random moves, and checks the result of each and the size hint after it. */
export function play(game, count) {
  const { handle, model, roll, moves, names, trace } = game;
  for (let left = count; left > 0; left--) {
    const name = roll.pick(names);
    trace.push(name);
    assert.deepEqual(...moves[name](game, model.items(), roll.below(4)));
    game.checkPlace?.();
    const size = model.items().length;
    const [lower, upper] = handle.sizeHint();
    assert.ok(
      game.exact ? lower === size && upper === size : lower <= size && size <= upper,
      `hint ${lower}..${upper}`,
    );
  }
}

/** Plays one game, then reads the rest or closes early. Checks that no source is left open or was misused. */
export function playOut(seed, setUp) {
  const game = { depth: 0, trace: [], ...setUp };
  const { handle, model, roll, moves, watched, trace } = game;
  // Each game uses only a few kinds of move, so that they interact far more often.
  game.names = ["attempt", ...game.favourites, ...roll.some(12, () => roll.pick(Object.keys(moves)))];
  try {
    play(game, 20);
    if (roll.below(2)) assert.deepEqual(collect(handle), model.items());
    else {
      handle.return();
      model.closed = true;
      play(game, 5);
    }
    for (const source of watched) assert.deepEqual([source.isOpen(), source.misuses], [false, []]);
  } catch (error) {
    throw new Error(`seed ${seed}, after ${trace.join(", ")}: ${error.message}`, { cause: error });
  }
}
