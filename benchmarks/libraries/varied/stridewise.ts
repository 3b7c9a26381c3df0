import {
  chunks,
  collect,
  count,
  enumerate,
  filter,
  find,
  flatMap,
  groupBy,
  map,
  max,
  minBy,
  pairwise,
  pipe,
  range,
  scan,
  stepBy,
  sum,
  windows,
} from "stridewise";
import type { VariedTasks } from "../../workloads/varied.js";

// prettier-ignore
export default {
  rangeSum: (length, factor) => pipe(range(length), filter((n) => n % 3 !== 0), map((n) => n * factor), sum),
  farthest: (readings, centre) => pipe(readings, map((n) => Math.abs(n - centre)), max),
  countActive: (users, since) => pipe(users, filter((user) => user.active && user.id >= since), count),
  nearestId: (users, wanted) => pipe(users, minBy((user) => Math.abs(user.id - wanted))),
  groupByBits: (users, mask) => pipe(users, filter((user) => user.active), groupBy((user) => user.id & mask)),
  balances: (numbers, fee) => pipe(numbers, scan(0, (total, n) => total + n - fee), collect),
  countRises: (numbers, margin) => pipe(numbers, pairwise, filter(([before, n]) => n > before + margin), count),
  largestChunk: (numbers, size) => pipe(numbers, chunks(size), map((chunk) => chunk.reduce((total, n) => total + n, 0)), max),
  movingSums: (numbers, weight) => pipe(numbers, windows(3), map((n) => n[0]! + n[1]! * weight + n[2]!), collect),
  indicesAbove: (numbers, limit) => pipe(numbers, enumerate, filter(([, n]) => n > limit), map(([index]) => index), collect),
  sumLargeAmounts: (orders, limit) => pipe(orders, flatMap((order) => order.amounts), filter((n) => n > limit), sum),
  firstSquareAbove: (length, limit) => pipe(range(length), stepBy(2), map((n) => n * n), find((n) => n > limit)),
} satisfies VariedTasks;
