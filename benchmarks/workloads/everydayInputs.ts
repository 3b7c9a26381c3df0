// The inputs come from the hash `render`, so they are the same in every process. No job may change its input.
import { render } from "./helpers.js";
import { employees, list, program } from "./inputs.js";

/** Caches an input by size. A copy for each job would fill the heap, and take longer to make than the job to time. */
export function shared<T>(make: (size: number) => T): (size: number) => T {
  const made = new Map<number, T>();
  return (size) => {
    if (!made.has(size)) made.set(size, make(size));
    return made.get(size)!;
  };
}

/** Below 1,000, so that a sum stays a small integer. */
export const numbers = shared((size) => list(size, (index) => render(index) % 1000));
export const numberSet = shared((size) => new Set(list(size, (index) => index * 3)));
export const rowsOfFour = shared((size) => list(size / 4, (row) => numbers(size).slice(row * 4, row * 4 + 4)));

export const staff = shared(employees);
export const staffByPay = shared((size) => staff(size).toSorted((a, b) => a.pay - b.pay));
export const staffByTeam = shared((size) => staff(size).toSorted((a, b) => a.team.localeCompare(b.team)));
export const staffByName = shared((size) => new Map(staff(size).map((each) => [each.name, each])));
export const payByName = shared((size) => new Map(staff(size).map(({ name, pay }) => [name, pay])));

/** All distinct. */
export const names = shared((size) => list(size, (index) => staff(size)[index]!.name));
/** Each occurs about four times. */
export const words = shared((size) => list(size, (index) => names(size)[render(index) % (size / 4)]!));
export const pairs = shared((size) => list<[string, number]>(size, (at) => [names(size)[at]!, numbers(size)[at]!]));
export const text = shared(program);
