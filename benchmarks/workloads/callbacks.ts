import type { Order, User } from "./tasks.js";

export const isOdd = (n: number): boolean => n % 2 === 1;
export const triple = (n: number): number => n * 3;
export const add = (total: number, n: number): number => total + n;
export const isActive = (user: User): boolean => user.active;
export const nameOf = (user: User): string => user.name;
export const amountsOf = (order: Order): number[] => order.amounts;
export const ascending = (a: number, b: number): number => a - b;
export const addProduct = (total: number, pair: readonly [number, number]): number => total + pair[0] * pair[1];

export function addGroup(total: number, group: Iterable<number>): number {
  for (const n of group) total += n;
  return total;
}

/** Stands in for `stepBy` where a library's `filter` gives no index. */
export function everyNth(step: number): () => boolean {
  let index = 0;
  return () => index++ % step === 0;
}

/** The costly item of the skipping workloads: 64 rounds of a hash. */
export function render(index: number): number {
  let hash = index + 1;
  for (let round = 0; round < 64; round++) hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return hash >>> 8;
}

const isDigit = (char: string): boolean => char >= "0" && char <= "9";
const isLetter = (char: string): boolean => char >= "a" && char <= "z";
const never = (): boolean => false;

/** The test for the characters that continue a token that starts with `first`. */
export function continuing(first: string): (char: string) => boolean {
  return isDigit(first) ? isDigit : isLetter(first) ? isLetter : never;
}
