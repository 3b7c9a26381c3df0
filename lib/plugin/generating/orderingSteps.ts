import { drain } from "../../compile/drain.js";
import { begin, forAll, over, UNKNOWN, type Emitter } from "../../compile/emitter.js";
import { finish } from "../../compile/loop.js";
import type { Parameter } from "../../compile/operation.js";
import { checkedBy, KEY } from "../../compile/parameters.js";
import { byIndex } from "../../compile/reading.js";
import { checkFinite, checkRoom } from "../../compile/sizeChecks.js";
import { LOWER, UPPER } from "../../core/bounds.js";
import { FRONT_PRIORITY, SIZED_BACK_END } from "../../core/traits.js";
import { FALLING, RISING, type Direction } from "../../ordering/order.js";
import { reversedIndexed } from "./buffers.js";
import { NO, YES, type Ends, type Input, type SiteHelper, type SitePlace, type SiteRecord } from "./ends.js";

const COMPARE: Parameter = { check: /* @__PURE__ */ checkedBy("checkSyncFunction", "compare") };
const K: Parameter<SiteHelper> = { check: (program, name, k) => `${program.call("checkRankCount", name, k)};` };

export const sortingStages: Record<string, SiteRecord<Input>> = {
  sorted: { fuse: sortedByKeys },
  sortedBy: { parameters: [KEY], fuse: sortedByKeys },

  sortedWith: {
    parameters: [COMPARE],
    fuse(place, compare) {
      const inOrder = place.program.variable();
      return sorting(
        place,
        inOrder,
        (items) => place.program.call("sortWith", items, compare),
        (index) => `${inOrder}[${index}]`,
      );
    },
  },
};

export const orderingConsumers: Record<string, SiteRecord<string>> = {
  smallest: { parameters: [K], fuse: (place, k) => ranked(place, k, natural(place, RISING)) },
  smallestBy: { parameters: [K, KEY], fuse: (place, k, key) => ranked(place, k, natural(place, RISING), key) },
  smallestWith: { parameters: [K, COMPARE], fuse: ranked },
  largest: { parameters: [K], fuse: (place, k) => ranked(place, k, natural(place, FALLING)) },
  largestBy: { parameters: [K, KEY], fuse: (place, k, key) => ranked(place, k, natural(place, FALLING), key) },
  largestWith: {
    parameters: [K, COMPARE],
    fuse: (place, k, compare) => ranked(place, k, place.program.call("reversed", compare)),
  },

  minWith: { parameters: [COMPARE], fuse: (place, compare) => bestWith(place, compare, ">") },
  maxWith: { parameters: [COMPARE], fuse: (place, compare) => bestWith(place, compare, "<") },

  minMaxWith: {
    parameters: [COMPARE],
    fuse: ({ program, source, name }, compare) => `
      ${checkFinite(program, source, name)}
      const extremes = new ${program.call("Extremes", compare, program.call("negated", compare))};
      ${forAll(program, source, "extremes.offer(item, item);")}
      result = extremes.result();`,
  },
};

/** @param key Empty where the items are their own keys. */
function sortedByKeys(place: SitePlace, key = ""): Input {
  const { program, name } = place;
  const [itemAt, limit] = [program.variable(), program.variable()];
  const sort = (items: string): string =>
    program.call("sortByKeys", name, items, key ? `${items}.map((item) => ${key}(item))` : items, limit);
  const { source, ends } = sorting(place, itemAt, sort, (index) => `${itemAt}(${index})`);
  return { source: { ...source, hint: (n) => `${limit} = ${n};` }, ends };
}

/**
 * Buffers the source on first need, and then reads the items by index.
 *
 * @param order The variable that receives the result of `sort` on the buffer.
 * @param at Makes the expression for the item at an index.
 */
function sorting(
  place: SitePlace,
  order: string,
  sort: (items: string) => string,
  at: (index: string) => string,
): Input {
  const { program, source } = place;
  const [items, index] = [program.variable(), program.variable("0")];
  const inOrder = byIndex(index, `${items}.length`, at);
  const sortAll = (): string => `${drain(place, items)} ${finish(place)} ${order} = ${sort(items)};`;
  const bound: Emitter["bound"] = (side) => `(${order} ? ${inOrder.bound(side)} : ${source.bound(side)})`;
  const isExact = (): string =>
    source.bound(LOWER) === UNKNOWN ? NO : `(${source.bound(UPPER)} - ${source.bound(LOWER)} === 0)`;
  const sortedEnds: Ends = {
    has: (trait) => (trait === SIZED_BACK_END ? isExact() : trait === FRONT_PRIORITY ? NO : YES),
    reversed() {
      const back = reversedIndexed(program, inOrder);
      return { ...back, begin: (end) => `${sortAll()} ${begin(back, end)}` };
    },
    fits: true,
  };
  return { source: { ...inOrder, ...over(source), begin: sortAll, bound }, ends: sortedEnds };
}

function natural({ program, name }: SitePlace, direction: Direction): string {
  return program.call("passOrder", name, direction);
}

/** @param key Empty where the items are their own keys. */
function ranked(place: SitePlace, k: string, compare: string, key = ""): string {
  const { program, source, name } = place;
  return `
    result = [];
    if (${k} === 0) break run;
    ${checkFinite(program, source, name)}
    ${checkRoom(program, source, name, k)}
    const ranking = new ${program.call("Ranking", k, compare)};
    ${forAll(program, source, `ranking.offer(${key}(item), item);`)}
    ${finish(place)}
    result = ranking.drain();`;
}

/** @param operator An item replaces the best so far if `compare(best, item) <operator> 0`. */
function bestWith({ program, source, name }: SitePlace, compare: string, operator: string): string {
  const offer = `if (!started || ${compare}(result, item) ${operator} 0) result = item; started = true;`;
  return `${checkFinite(program, source, name)} let started; ${forAll(program, source, offer)}`;
}
