import type { Case } from "./cases.js";

/** Returns a random whole number below `limit`. */
type Roll = (limit: number) => number;

/** Returns the source of steps over numbers. `k` differs in each call, so no two callbacks have the same text. */
type Steps = (k: number, roll: Roll) => string;

const SOURCES = ["array", "array", "array", "floats", "set", "range(length)", "generate(length)"];

const STAGES: Steps[] = [
  (k) => `map((n) => n + ${k})`,
  (k) => `map((n) => n ^ ${k})`,
  (k) => `mapPure((n) => n + ${k})`,
  (k) => `filter((n) => (n + ${k}) % 3 !== 0)`,
  (k) => `filter((n) => (n + ${k}) % 50 === 0)`,
  (k) => `filterMap((n) => (n % 5 ? n + ${k} : undefined))`,
  (k) => `flatMap((n) => [n, ${k}])`,
  (k) => `takeWhile((n) => n > -${k})`,
  (k) => `skipWhile((n) => n < -${k})`,
  (k) => `scan(0, (total, n) => (total + n + ${k}) & 1023)`,
  (k) => `uniqueBy((n) => (n + ${k}) & 4095)`,
  (k) => `enumerate, map(([index, n]) => index + n + ${k})`,
  (k) => `zip(array), map(([a, b]) => a + b + ${k})`,
  (k) => `zip(generate(length)), map(([a, b]) => a + b + ${k})`,
  (k) => `pairwise, map(([a, b]) => a + b + ${k})`,
  (k, roll) => `chunks(${2 ** (1 + roll(8))}), map((chunk) => chunk[0] + ${k})`,
  (k, roll) => `windows(${2 ** (1 + roll(5))}), map((window) => window[0] + ${k})`,
  (_, roll) => `take(Math.ceil(length / ${4 ** roll(4)}))`,
  (_, roll) => `skip(length >> ${1 + roll(4)})`,
  (_, roll) => `stepBy(${2 + roll(3) ** 4})`,
  () => "skipEvery(4)",
  () => "dedup",
  () => "rev",
  () => "intersperse(1)",
];

const ENDS: Steps[] = [
  () => "sum",
  () => "collect",
  () => "count",
  () => "max",
  () => "last",
  () => "toSet",
  () => "first",
  (k) => `fold(0, (total, n) => (total + n) ^ ${k})`,
  (k) => `find((n) => n < -${k})`,
  (k) => `any((n) => (n + ${k}) % 20 === 0)`,
  (k) => `position((n) => n < -${k})`,
  (k) => `groupBy((n) => (n + ${k}) & 7)`,
  () => "(items) => [...items]",
  () => "(items) => { let total = 0; for (const n of items) total += n; return total; }",
];

/**
 * Returns random pipelines of up to nine stages over 10 to 1,000,000 items. The same seed returns the same pipelines.
 * Each reads up to 1.5 times the items that it needs to get hot, so some end just after they are compiled.
 */
export function randomPipelines(count: number, seed: number): Case[] {
  let state = seed;
  const roll: Roll = (limit) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * limit);
  let k = 0;
  const pick = (choices: Steps[]): string => choices[roll(choices.length)]!(++k, roll);
  return Array.from({ length: count }, () => {
    const stages = Array.from({ length: roll(1 + roll(9)) + roll(2) }, () => pick(STAGES));
    const text = `pipe(${[SOURCES[roll(SOURCES.length)], ...stages, pick(ENDS)].join(", ")})`;
    const length = Math.round(10 ** (1 + roll(11) / 2));
    const runs = Math.ceil((100_000 * (1 + roll(30))) / (length + 50) / Math.max(1, stages.length));
    return { title: `${text} over ${length} items`, length, runs, pipelines: [text] };
  });
}
