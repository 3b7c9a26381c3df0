// The callbacks that the solutions share. harness/copies.ts replaces each name with the callback's source. So every
// library gets the same text, as an inline closure that is created on each call.
import type { Employee, Order, User } from "./records.js";

export const isOdd = (n: number): boolean => n % 2 === 1;
export const triple = (n: number): number => n * 3;
export const add = (total: number, n: number): number => total + n;
export const isActive = (user: User): boolean => user.active;
export const nameOf = (user: User): string => user.name;
export const amountsOf = (order: Order): number[] => order.amounts;
export const ascending = (n: number, other: number): number => n - other;
export const addProduct = (total: number, pair: readonly [number, number]): number => total + pair[0] * pair[1];

export const addGroup = (total: number, group: Iterable<number>): number => {
  for (const n of group) total += n;
  return total;
};

export const isNegative = (n: number): boolean => n < 0;
export const isSmall = (n: number): boolean => n < 1000;
export const larger = (total: number, n: number): number => (n > total ? n : total);
export const isVowel = (letter: string): boolean => "aeiou".includes(letter);
export const payOf = (user: Employee): number => user.pay;
export const teamOf = (user: Employee): string => user.team;
export const skillsOf = (user: Employee): string[] => user.skills;
export const activePayOf = (user: Employee): number | undefined => (user.active ? user.pay : undefined);
export const byPay = (user: Employee, other: Employee): number => user.pay - other.pay;
export const addPay = (total: number, user: Employee): number => total + user.pay;
export const hasActiveValue = ([, user]: [string, Employee]): boolean => user.active;
