import { render } from "./helpers.js";
import type { Employee, Order, User } from "./records.js";
import type { Machine } from "./tasks.js";

/**
 * Builds an array with `push`. An array created at its full length stays holey in V8, which makes it slower to read.
 */
export function list<T>(length: number, at: (index: number) => T): T[] {
  const items: T[] = [];
  for (let index = 0; index < length; index++) items.push(at(index));
  return items;
}

/**
 * The numbers are small, so that sums stay small integers, and regular, so that branch misses do not hide overheads.
 */
export function numbers(length: number): number[] {
  return list(length, (index) => index % 1000);
}

export function weights(length: number): number[] {
  return list(length, (index) => index % 7);
}

export function readings(length: number): Float64Array {
  return Float64Array.from({ length }, (_, index) => (index % 400) / 10);
}

export function users(length: number): User[] {
  return list(length, (id) => ({ id, name: `user ${id}`, active: id % 3 !== 0 }));
}

const TEAMS = "sales legal design support research finance hiring security platform mobile data press".split(" ");
const SKILLS = [["sql"], ["rust", "sql"], [], ["writing", "french"]];

/** Unsorted rows with distinct names. They go through JSON, so that the strings are flat, as in parsed data. */
export function employees(length: number): Employee[] {
  const made = list(length, (id) => ({
    id,
    name: `${render(id).toString(36)} ${id}`,
    team: TEAMS[render(length + id) % TEAMS.length],
    pay: 30_000 + (render(2 * length + id) % 90_000),
    active: id % 3 !== 0,
    skills: SKILLS[id % SKILLS.length],
  }));
  return JSON.parse(JSON.stringify(made)) as Employee[];
}

/** Orders of four amounts, `total` amounts in all. */
export function orders(total: number): Order[] {
  return list(total / 4, (id) => ({ id, amounts: list(4, (line) => (id + line) % 100) }));
}

/** Rows of ten numbers, `total` numbers in all. */
export function rows(total: number): number[][] {
  return list(total / 10, (row) => list(10, (column) => (row + column) % 100));
}

export function program(length: number): string {
  const line = "let total = (price + 1250) * count - discount / 3; ";
  return list(length, (index) => line.charAt(index % line.length)).join("");
}

/** `count` sorted arrays that interleave irregularly, `total` numbers in all. */
export function sortedRuns(count: number, total: number): number[][] {
  const length = total / count;
  return list(count, (run) => list(length, (index) => render(run * length + index)).sort((a, b) => a - b));
}

/** A state machine whose item `i` is `render(i)`. */
export function counter(length: number): Machine {
  return {
    start: () => ({ steps: 0 }),
    hasNext: (state) => state.steps < length,
    step: (state) => state.steps++,
    snapshot: (state) => render(state.steps - 1),
  };
}

export function jumpingCounter(length: number): Machine {
  return {
    ...counter(length),
    jump(state, n) {
      const passed = Math.min(n, length - state.steps);
      state.steps += passed;
      return passed;
    },
  };
}

export function* generate(length: number): Generator<number, undefined> {
  for (let index = 0; index < length; index++) yield index % 1000;
}

/** Does no I/O, so only the libraries' overhead is measured. */
export async function* generateAsync(length: number): AsyncGenerator<number, undefined> {
  for (let index = 0; index < length; index++) yield index % 1000;
}
