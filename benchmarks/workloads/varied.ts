import type { Order, User } from "./records.js";

/**
 * Twelve more shapes of pipeline, whose callbacks capture the task's arguments. They are compared only with the loop.
 */
export interface VariedTasks {
  rangeSum: (length: number, factor: number) => number;
  farthest: (readings: Float64Array, centre: number) => number | undefined;
  countActive: (users: User[], since: number) => number;
  nearestId: (users: User[], wanted: number) => User | undefined;
  groupByBits: (users: User[], mask: number) => Map<number, User[]>;
  balances: (numbers: number[], fee: number) => number[];
  countRises: (numbers: number[], margin: number) => number;
  largestChunk: (numbers: number[], size: number) => number | undefined;
  movingSums: (numbers: number[], weight: number) => number[];
  indicesAbove: (numbers: number[], limit: number) => number[];
  sumLargeAmounts: (orders: Order[], limit: number) => number;
  firstSquareAbove: (length: number, limit: number) => number | undefined;
}
