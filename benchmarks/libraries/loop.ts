import { continuing, render } from "../workloads/helpers.js";
import { generate, generateAsync } from "../workloads/inputs.js";
import type { Employee, Order, User } from "../workloads/records.js";
import { overRows, type Machine, type Tasks } from "../workloads/tasks.js";
import varied from "./varied/loop.js";

function filterMapSum(numbers: number[]): number {
  let total = 0;
  for (let i = 0; i < numbers.length; i++) {
    const n = numbers[i] as number;
    if (n % 2 === 1) total += n * 3;
  }
  return total;
}

/** Merges each half of the runs, and then the two halves. */
function merge(runs: number[][]): number[] {
  if (runs.length === 1) return runs[0] as number[];
  const left = merge(runs.slice(0, runs.length >> 1));
  const right = merge(runs.slice(runs.length >> 1));
  const merged: number[] = [];
  let i = 0;
  let j = 0;
  while (i < left.length && j < right.length) {
    merged.push(((right[j] as number) < (left[i] as number) ? right[j++] : left[i++]) as number);
  }
  return merged.concat(left.slice(i), right.slice(j));
}

function sortByName(rows: Employee[]): Employee[] {
  return rows.toSorted((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0));
}

function sumGroups(numbers: number[], size: number, step: number): number {
  let total = 0;
  for (let start = 0; start + size <= numbers.length; start += step) {
    for (let i = start; i < start + size; i++) total += numbers[i] as number;
  }
  return total;
}

function renderEvery(length: number, step: number): number[] {
  const items: number[] = [];
  for (let i = 0; i < length; i += step) items.push(render(i));
  return items;
}

/** Finds where a counter ends by bisection, since stepping through 10^9 states would take seconds. */
function lengthOf({ hasNext }: Machine): number {
  let low = 0;
  for (let high = 2 ** 32; low < high;) {
    const steps = Math.floor((low + high) / 2);
    if (hasNext({ steps })) low = steps + 1;
    else high = steps;
  }
  return low;
}

/** The baseline times, and the results that every library must match. The skipping workloads use only the results. */
export default {
  ...varied,
  filterMapSum,
  filterMapCollect(users) {
    const names: string[] = [];
    for (let i = 0; i < users.length; i++) {
      const user = users[i] as User;
      if (user.active) names.push(user.name);
    }
    return names;
  },
  mapFilterTake(numbers, limit) {
    const items: number[] = [];
    for (let i = 0; i < numbers.length && items.length < limit; i++) {
      const n = (numbers[i] as number) * 3;
      if (n % 2 === 1) items.push(n);
    }
    return items;
  },
  dotProduct(numbers, weights) {
    let total = 0;
    for (let i = 0; i < numbers.length; i++) total += (numbers[i] as number) * (weights[i] as number);
    return total;
  },
  flatMapSum(orders) {
    let total = 0;
    for (let order = 0; order < orders.length; order++) {
      const { amounts } = orders[order] as Order;
      for (let i = 0; i < amounts.length; i++) total += amounts[i] as number;
    }
    return total;
  },
  smallPipelines: overRows(filterMapSum),
  // Uses an index: engines do not always optimise `for…of` over an array, and a slow baseline flatters every library.
  forOf: filterMapSum,
  fromGenerator(length) {
    let total = 0;
    for (const n of generate(length)) if (n % 2 === 1) total += n * 3;
    return total;
  },
  sameText: filterMapSum,
  stepBySum(numbers, step) {
    let total = 0;
    for (let i = 0; i < numbers.length; i += step) total += numbers[i] as number;
    return total;
  },
  chunksSum: (numbers, size) => sumGroups(numbers, size, size),
  windowsSum: (numbers, size) => sumGroups(numbers, size, 1),
  lex(text) {
    const tokens: string[] = [];
    for (let i = 0; i < text.length;) {
      const start = i;
      const first = text.charAt(i++);
      if (first === " ") continue;
      const continues = continuing(first);
      while (i < text.length && continues(text.charAt(i))) i++;
      tokens.push(text.slice(start, i));
    }
    return tokens;
  },
  merge,
  sortByPay: (rows) => rows.toSorted((a, b) => a.pay - b.pay),
  sortByTeamAndPay: (rows) => rows.toSorted((a, b) => (a.team < b.team ? -1 : a.team > b.team ? 1 : b.pay - a.pay)),
  sortByName,
  pageByName: (rows, start) => sortByName(rows).slice(start, start + 50),
  mappedNth: (_, index) => render(index),
  mappedStepBy: renderEvery,
  stateNth: (_, index) => render(index),
  stateStepBy: (machine, step) => renderEvery(lengthOf(machine), step),
  stateLast: (machine) => render(lengthOf(machine) - 1),
  stateCount: lengthOf,
  async asyncSum(length) {
    let total = 0;
    for await (const n of generateAsync(length)) if (n % 2 === 1) total += n * 3;
    return total;
  },
} satisfies Tasks;
