import type { User } from "../../workloads/records.js";
import type { VariedTasks } from "../../workloads/varied.js";

/** Loops written for speed: they read by index, and create no array for a pair, a chunk or a window. */
export default {
  rangeSum(length, factor) {
    let total = 0;
    for (let n = 0; n < length; n++) if (n % 3 !== 0) total += n * factor;
    return total;
  },
  farthest(readings, centre) {
    let most = -Infinity;
    for (let i = 0; i < readings.length; i++) {
      const distance = Math.abs(readings[i]! - centre);
      if (distance > most) most = distance;
    }
    return most;
  },
  countActive(users, since) {
    let total = 0;
    for (let i = 0; i < users.length; i++) if (users[i]!.active && users[i]!.id >= since) total++;
    return total;
  },
  nearestId(users, wanted) {
    let nearest = users[0]!;
    let least = Math.abs(nearest.id - wanted);
    for (let i = 1; i < users.length; i++) {
      const distance = Math.abs(users[i]!.id - wanted);
      if (distance >= least) continue;
      nearest = users[i]!;
      least = distance;
    }
    return nearest;
  },
  groupByBits(users, mask) {
    const groups = new Map<number, User[]>();
    for (let i = 0; i < users.length; i++) {
      const user = users[i]!;
      if (!user.active) continue;
      const group = groups.get(user.id & mask);
      if (group) group.push(user);
      else groups.set(user.id & mask, [user]);
    }
    return groups;
  },
  balances(numbers, fee) {
    const totals: number[] = [];
    for (let i = 0, total = 0; i < numbers.length; i++) totals.push((total += numbers[i]! - fee));
    return totals;
  },
  countRises(numbers, margin) {
    let total = 0;
    for (let i = 1; i < numbers.length; i++) if (numbers[i]! > numbers[i - 1]! + margin) total++;
    return total;
  },
  largestChunk(numbers, size) {
    let most = 0;
    for (let start = 0; start < numbers.length; start += size) {
      let total = 0;
      for (let i = start; i < start + size && i < numbers.length; i++) total += numbers[i]!;
      if (total > most) most = total;
    }
    return most;
  },
  movingSums(numbers, weight) {
    const sums: number[] = [];
    for (let i = 2; i < numbers.length; i++) sums.push(numbers[i - 2]! + numbers[i - 1]! * weight + numbers[i]!);
    return sums;
  },
  indicesAbove(numbers, limit) {
    const indices: number[] = [];
    for (let i = 0; i < numbers.length; i++) if (numbers[i]! > limit) indices.push(i);
    return indices;
  },
  sumLargeAmounts(orders, limit) {
    let total = 0;
    for (let at = 0; at < orders.length; at++) {
      const { amounts } = orders[at]!;
      for (let i = 0; i < amounts.length; i++) if (amounts[i]! > limit) total += amounts[i]!;
    }
    return total;
  },
  firstSquareAbove(length, limit) {
    for (let n = 0; n < length; n += 2) if (n * n > limit) return n * n;
    return undefined;
  },
} satisfies VariedTasks;
