/** Pipelines that run in turn. They are source text, and can use the names that program.ts puts in scope. */
export interface Case {
  title: string;
  /** The length of the sources `array`, `floats` and `set`. */
  length: number;
  /** How often each pipeline runs. */
  runs: number;
  pipelines: string[];
}

const times = (count: number, text: (k: number) => string): string[] =>
  Array.from({ length: count }, (_, k) => text(k));

const TWENTY_STAGES = times(20, (k) => (k % 4 === 1 ? `flatMap((n) => [n, ${k}])` : `map((n) => n + ${k})`));
const FILTER_MAP_SUM = "pipe(array, filter((n) => n % 2 === 1), map((n) => n * 3), sum)";

const COLD_STAGES = [
  (k: number) => `filter((n) => n % 3 !== ${k % 3} || n === ${k}), map((n) => n + ${k})`,
  (k: number) => `map((n) => n ^ ${k}), filter((n) => n > ${k % 50}), take(${500 + (k % 400)})`,
  (k: number) => `flatMap((n) => [n, ${k}])`,
  (k: number) => `enumerate, map(([index, n]) => index + n + ${k})`,
  (k: number) => `map((n) => n * ${k})`,
];
/** A mix of consumers: some read every item, some may stop early, and some cannot be fused. */
const COLD_ENDS = ["sum", "collect", "max", "find((n) => n < 0)", "position((n) => n < 0)", "(items) => [...items]"];

/** The cases in which `autoCompile` could cost a program more time than it saves. */
export const CASES: Case[] = [
  {
    title: "3,000 pipelines of 1,000 items, each run once",
    length: 1000,
    runs: 1,
    pipelines: times(3000, (k) => `pipe(array, ${COLD_STAGES[k % 5]!(k)}, ${COLD_ENDS[k % 6]!})`),
  },
  {
    title: "`map, sum` of 128 items, too few times to get hot",
    length: 128,
    runs: 15_000,
    pipelines: ["pipe(array, map((n) => n + 1), sum)"],
  },
  {
    title: "`map, sum` of 600 items",
    length: 600,
    runs: 10_000,
    pipelines: ["pipe(array, map((n) => n + 3), sum)"],
  },
  {
    title: "`map, collect` of 20 items",
    length: 20,
    runs: 100_000,
    pipelines: ["pipe(array, map((n) => n + 6), collect)"],
  },
  {
    title: "an `any` over 1,000 items that stops at once",
    length: 1000,
    runs: 200_000,
    pipelines: ["pipe(array, any((n) => n >= 0))"],
  },
  {
    title: "`filter, take(3), collect` over 1,000 items",
    length: 1000,
    runs: 100_000,
    pipelines: ["pipe(array, filter((n) => n !== 5), take(3), collect)"],
  },
  {
    title: "`windows(30_000), zip(generator), count`",
    length: 100_000,
    runs: 5,
    pipelines: ["pipe(array, windows(30_000), zip(generate(length)), count)"],
  },
  {
    title: "530 pipelines of 1,000 items in turn",
    length: 1000,
    runs: 30,
    pipelines: times(530, (k) => `pipe(array, map((n) => n * ${k}), sum)`),
  },
  {
    title: "twenty stages with five `flatMap`s, three runs",
    length: 3000,
    runs: 3,
    pipelines: [`pipe(array, ${TWENTY_STAGES.join(", ")}, sum)`],
  },
  {
    title: "`filter, map, sum`, in a program that ends as soon as it is compiled",
    length: 10_000,
    runs: 200,
    pipelines: [FILTER_MAP_SUM],
  },
  {
    title: "the same, in one run that is just long enough",
    length: 2_000_000,
    runs: 1,
    pipelines: [FILTER_MAP_SUM.replace("3", "5")],
  },
];
