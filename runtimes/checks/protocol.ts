import {
  chain,
  collect,
  count,
  enumerate,
  fromArrayLike,
  fromState,
  isReusable,
  last,
  nth,
  pipe,
  range,
  rangeFrom,
  rev,
  sizeHint,
  skip,
  skipEvery,
  stepBy,
  take,
} from "stridewise";
import { ADVANCE_BACK_BY, ADVANCE_BY, NEXT_BACK, REUSABLE, SIZE_HINT } from "stridewise/protocol";
import { checkSource, checkStage } from "stridewise/testing";
import { fails, same } from "../../spec/support/portable.js";
import { FULL, spy, tracked } from "../../spec/support/tracked.js";

export const protocol = {
  "Symbol.advanceBy is the registered symbol"() {
    same([Symbol.keyFor(Symbol.advanceBy), Symbol.advanceBy === ADVANCE_BY], ["Symbol.advanceBy", true]);
  },

  "a skip of 10^12 travels through six stages to a foreign source"() {
    const source = tracked(1e14, { advance: true });
    const item = pipe(source, skip(1), skipEvery(2), enumerate, stepBy(3), take(1e13), chain([]), nth(1e12));
    same([item, source.counts.produced, source.counts.advances < 10], [[3e12, 6e12 + 1], 1, true]);
  },

  "a state machine takes no snapshot of an item that is passed over"() {
    const snapshot = spy((state) => state.n);
    const machine = fromState({
      start: () => ({ n: 0 }),
      hasNext: ({ n }) => n < 1000,
      step: (state) => state.n++,
      snapshot,
    });
    same([nth(500)(machine), count(machine), last(machine), snapshot.calls.length], [501, 1000, 1000, 2]);
  },

  "the library's iterators speak the protocol"() {
    const iterator = pipe(range(100), stepBy(10))[Symbol.iterator]();
    same([iterator[ADVANCE_BY](2), iterator[ADVANCE_BACK_BY](3), iterator[SIZE_HINT]()], [2, 3, [5, 5]]);
    same([iterator.next().value, iterator[NEXT_BACK]().value], [20, 60]);
  },

  "arrays, typed arrays and strings have a back end"() {
    same(
      [[1, 2], Float64Array.of(1, 2), "a😀"].map((source) => collect(rev(source))),
      [
        [2, 1],
        [2, 1],
        ["😀", "a"],
      ],
    );
  },

  "a limit reaches a foreign source, and a reusable one tells its size"() {
    const source = tracked(100, { limit: true });
    same([pipe(source, skip(4), take(2), collect), source.limits], [[4, 5], [6]]);
    same(sizeHint({ [Symbol.iterator]: () => range(7)[Symbol.iterator](), [REUSABLE]: true }), [7, 7]);
  },

  "built-in collections are reusable, and their iterators are not"() {
    const collections = [[1], Uint8Array.of(1), "a", new Set([1]), new Map([[1, 2]])];
    same(collections.map(isReusable), [true, true, true, true, true]);
    same(
      collections.map((items) => isReusable(items[Symbol.iterator]())),
      [false, false, false, false, false],
    );
  },

  "fromArrayLike reads a proxy only where a skip lands"() {
    const get = spy((items, key) => items[key]);
    same(pipe(fromArrayLike(new Proxy([...range(1000)], { get })), nth(900)), 900);
    same(get.calls.length < 20, true);
  },

  async "checkStage passes a stage of the library, and catches one that leaks its source"() {
    checkStage(stepBy(2), [1, 2, 3]);
    const leaking = (source) => ({
      [Symbol.iterator]() {
        const items = source[Symbol.iterator]();
        return { next: () => items.next() };
      },
    });
    await fails(() => checkStage(leaking, [1, 2, 3]), /law 8/i);
  },

  async "bad input fails at once"() {
    await fails(() => stepBy(0), /^RangeError: stepBy: /);
    await fails(() => collect(rangeFrom(0)), /^RangeError: collect: /);
  },

  async "checkSource passes a true source and catches a false hint"() {
    checkSource(() => tracked(4, FULL));
    const lying = () => Object.assign([1, 2].values(), { [SIZE_HINT]: () => [3, 3] });
    await fails(() => checkSource(lying), /hint/i);
  },
};
