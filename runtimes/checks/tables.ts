// Sorting leans on typed arrays, on the engine's own sort and on Intl, which differ from engine to engine.
import { collated, collect, descending, pipe, range, skip, sortedBy, take, toObject } from "stridewise";
import { dice } from "../../spec/support/dice.js";
import { same } from "../../spec/support/portable.js";

const roll = dice(1);
const NUMBERS = [-Infinity, -2.5, -0, 0, 1e-300, 3, 2 ** 53, Infinity];
const ROWS = [...range(5000)].map((id) => ({
  id,
  team: `t${roll.below(12)}`,
  pay: roll.pick(NUMBERS) * (1 + roll.below(9)),
}));

const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const idsOf = (rows) => rows.map(({ id }) => id);

export const tables = {
  "sortedBy gives the engine's stable order, whole and by the page"() {
    for (const [key, compareRows] of [
      [({ pay }) => pay, (a, b) => compare(a.pay, b.pay)],
      [({ team, pay }) => [team, descending(pay)], (a, b) => compare(a.team, b.team) || compare(b.pay, a.pay)],
    ]) {
      const expected = idsOf([...ROWS].sort(compareRows));
      same(idsOf(pipe(ROWS, sortedBy(key), collect)), expected);
      same(idsOf(pipe(ROWS, sortedBy(key), skip(2500), take(50), collect)), expected.slice(2500, 2550));
    }
  },

  "collated sorts in a language's order"() {
    const sortedIn = (language, collator = new Intl.Collator(language)) =>
      pipe(
        ["z", "ä", "b"],
        sortedBy((text) => collated(text, collator)),
        collect,
      );
    same(
      [sortedIn("de"), sortedIn("sv")],
      [
        ["ä", "b", "z"],
        ["b", "z", "ä"],
      ],
    );
  },

  "toObject takes __proto__ for a key like any other"() {
    const object = toObject([["__proto__", [1]]]);
    same([Object.keys(object), Object.getPrototypeOf(object) === Object.prototype], [["__proto__"], true]);
  },
};
