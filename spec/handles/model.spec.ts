import assert from "node:assert/strict";
import { collect, merger, peekable } from "stridewise";
import { describe } from "../support/describe.js";
import { dice } from "../support/dice.js";
import { ArrayModel } from "./model/arrayModel.js";
import { KINDS, MOVES, PEEKABLE_MOVES, playOut } from "./model/moves.js";
import { TEXT_MOVES, TextModel } from "./model/textModel.js";

const GAMES = 300;

describe("peekable against a plain array", (test) => {
  for (const { name, exact, make } of KINDS) {
    test(`random calls over ${name}`, () => {
      for (let seed = 0; seed < GAMES; seed++) {
        const roll = dice(seed);
        const item = () => roll.pick([0, 1, 2, 3, 4, 5, 6, 7, undefined, null, NaN]);
        const items = roll.some(roll.pick([3, 30]), item);
        const watched = [];
        const [handle, model] = [peekable(make(items, watched)), new ArrayModel(items)];
        playOut(seed, { handle, model, roll, item, exact, watched, moves: PEEKABLE_MOVES, favourites: ["putBack"] });
      }
    });
  }
});

const CHARACTERS = [..."01234567", "a", "é", "\n", "\r", "😀", "😁", "\ud83d", "\ude00"];

describe("peekable of a string against a plain model", (test) => {
  test("random calls, with put-backs, attempts, steps from the back and surrogate pairs", () => {
    for (let seed = 0; seed < 10 * GAMES; seed++) {
      const roll = dice(seed);
      const item = () => roll.pick(roll.below(8) ? CHARACTERS : ["", "12", "😀a"]);
      const text = roll.some(roll.pick([3, 8, 60]), item).join("");
      const [handle, model] = [peekable(text), new TextModel(text)];
      const checkPlace = () => assert.deepEqual([handle.offset(), handle.position()], [model.offset, model.position]);
      const favourites = ["nextMatch", "putBackOwn", roll.pick(["nextBack", "peekMut", "location", "peekFar"])];
      playOut(seed, { handle, model, roll, item, exact: true, watched: [], moves: TEXT_MOVES, favourites, checkPlace });
    }
  });
});

/** These comparators ignore the fraction, so the fraction shows the order of tied items. */
const ORDERS = [(a, b) => Math.floor(a) - Math.floor(b), (a, b) => Math.floor(b) - Math.floor(a), () => 0];

const MERGER_MOVES = {
  ...MOVES,
  add({ handle, model, roll, sorted, source }) {
    const parts = roll.some(2, sorted);
    for (const items of parts) model.add(items);
    return [handle.add(...parts.map(source)), undefined];
  },
  replaceCompare({ handle, model, roll }) {
    model.compare = roll.pick(ORDERS);
    return [handle.replaceCompare(model.compare), undefined];
  },
  // Skip `breakUp` inside an attempt: the model cannot restore an item whose source has been removed.
  breakUp: ({ handle, model, depth }) => (depth > 0 ? [0, 0] : [handle.breakUp().map(collect), model.breakUp()]),
};

describe("merger against plain arrays", (test) => {
  for (const { name, exact, make } of KINDS) {
    test(`random calls over ${name}`, () => {
      for (let seed = 0; seed < GAMES; seed++) {
        const roll = dice(seed);
        const item = () => roll.below(8) + roll.below(64) / 64;
        const sorted = () => roll.some(6, item).sort(ORDERS[0]);
        const watched = [];
        const source = (items) => make(items, watched);
        const parts = roll.some(5, sorted);
        const [handle, model] = [merger(parts.map(source), ORDERS[0]), new ArrayModel([], ORDERS[0])];
        for (const items of parts) model.add(items);
        const favourites = ["add", "peekNth", roll.pick(["replaceCompare", "breakUp", "next"])];
        playOut(seed, { handle, model, roll, item, exact, watched, sorted, source, moves: MERGER_MOVES, favourites });
      }
    });
  }
});
