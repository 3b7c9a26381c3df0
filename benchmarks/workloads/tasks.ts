import type { Employee, Order, User } from "./records.js";
import type { VariedTasks } from "./varied.js";

interface State {
  steps: number;
}

export interface Machine {
  start: () => State;
  hasNext: (state: State) => boolean;
  step: (state: State) => unknown;
  snapshot: (state: State) => number;
  jump?: (state: State, n: number) => number;
}

/** The tasks that the libraries solve. Every library but `compile` builds its pipeline inside the timed call. */
export interface Tasks extends VariedTasks {
  filterMapSum: (numbers: number[]) => number;
  filterMapCollect: (users: User[]) => string[];
  mapFilterTake: (numbers: number[], limit: number) => number[];
  dotProduct: (numbers: number[], weights: number[]) => number;
  flatMapSum: (orders: Order[]) => number;
  /** One filter-map-sum pipeline for each row. */
  smallPipelines: (rows: number[][]) => number;
  /** Filters and maps, and leaves the sum to a `for…of` loop. */
  forOf: (numbers: number[]) => number;
  /** Filter-map-sum over `generate(length)`. */
  fromGenerator: (length: number) => number;
  /** Filter-map-sum, where all copies have callbacks of the same text. */
  sameText: (numbers: number[]) => number;
  stepBySum: (numbers: number[], step: number) => number;
  chunksSum: (numbers: number[], size: number) => number;
  windowsSum: (numbers: number[], size: number) => number;
  /** Splits a text into numbers, words and one-character symbols, and drops the spaces. */
  lex: (text: string) => string[];
  merge: (runs: number[][]) => number[];
  /** libraries/loop.ts solves these four tasks with `toSorted` and a comparator. */
  sortByPay: (rows: Employee[]) => Employee[];
  sortByTeamAndPay: (rows: Employee[]) => Employee[];
  sortByName: (rows: Employee[]) => Employee[];
  pageByName: (rows: Employee[], start: number) => Employee[];
  /** The `mapped…` tasks map a range with `render`, and then skip items. */
  mappedNth: (length: number, index: number) => number | undefined;
  mappedStepBy: (length: number, step: number) => number[];
  stateNth: (machine: Machine, index: number) => number | undefined;
  stateStepBy: (machine: Machine, step: number) => number[];
  stateLast: (machine: Machine) => number | undefined;
  stateCount: (machine: Machine) => number;
  /** Filter-map-sum, with sync callbacks, over `generateAsync(length)`. */
  asyncSum: (length: number) => Promise<number | undefined>;
}

/**
 * A library's solutions. A task that it cannot express is left out. A task with several plausible idioms has an object
 * of them, by name. All are timed, and the fastest counts.
 */
export type Solutions = { [Name in keyof Tasks]?: Tasks[Name] | Record<string, Tasks[Name]> };

/** Sums `f` over the rows of `smallPipelines`. */
export function overRows(f: (row: number[]) => number): Tasks["smallPipelines"] {
  return (rows) => {
    let total = 0;
    for (const row of rows) total += f(row);
    return total;
  };
}

/** The `for…of` loop that sums the items in the task `forOf`. */
export function loopOver(items: Iterable<number>): number {
  let total = 0;
  for (const n of items) total += n;
  return total;
}
