import { existsSync, readFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { isDeepStrictEqual as same } from "node:util";
import { importedSize, measureImports } from "../bundles/imports.js";
import { formatBytes } from "../report/format.js";
import { seekable, type Contender, type Mapper } from "./contenders.js";
import { decodedBy } from "./decoded.js";

export interface Feature {
  key: string;
  title: string;
  /** Returns whether the library has the feature, or the cell's text, or `undefined` if it has no function to try. */
  probe: (contender: Contender) => boolean | string | undefined | Promise<string | boolean | undefined>;
  /** Matches likely names of a function for this feature. It must match no name in a library that was not tried. */
  names?: RegExp;
}

const TEN = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
const upTo = (length: number): number[] => Array.from({ length }, (_, index) => index);
const double: Mapper = (n) => n * 2;

/** Whether `job` returns `expected`, and calls its doubling callback at most `limit` times. */
function within(limit: number, expected: unknown, job: (f: Mapper) => unknown): boolean {
  let calls = 0;
  const result = job((n) => {
    calls++;
    return n * 2;
  });
  return same(result, expected) && calls <= limit;
}

/** Whether `job` closes a generator before the generator's end. */
function closes(job: (source: Iterable<number>) => void): boolean {
  const log: string[] = [];
  job(
    (function* () {
      try {
        yield* TEN;
        log.push("ended");
      } finally {
        log.push("closed");
      }
    })(),
  );
  return same(log, ["closed"]);
}

function fail(): never {
  throw new RangeError("from the callback");
}

function hasTypes(name: string): boolean {
  const folder = new URL(name === "stridewise" ? "../../../" : `../../node_modules/${name}/`, import.meta.url);
  const { main, types } = JSON.parse(readFileSync(new URL("package.json", folder), "utf8")) as {
    main: string;
    types?: string;
  };
  return existsSync(new URL(types ?? `${main.replace(/\.c?js$/, "")}.d.ts`, folder));
}

const sizes = (await measureImports()).filter(({ compared }) => compared);

export const FEATURES: Feature[] = [
  {
    key: "lazy",
    title: "Lazy over any iterable",
    probe({ firstTwo }) {
      const isLazy = (wrap: (source: Iterable<number>) => Iterable<number>): boolean =>
        within(3, [0, 2], (f) => firstTwo(wrap(seekable(10, f)), (n) => n));
      return (
        isLazy((source) => source) || (isLazy((source) => Iterator.from(source)) && "iterators, with its ES6 add-on")
      );
    },
  },
  {
    key: "skipsArray",
    title: "Skips items of a mapped array without computing them",
    probe: ({ nth }) => within(1, 14, (f) => nth(TEN, f, 7)),
  },
  {
    key: "skipsSource",
    title: "Skips items of your own source without producing them",
    probe: ({ nth, seek }) => within(1, 14, (f) => (seek ? seek(10, f, 7) : nth(seekable(10, f), (n) => n, 7))),
  },
  {
    key: "skipsLines",
    title: "Skips lines of a file without decoding them",
    async probe({ lineAt }) {
      if (!lineAt) return undefined;
      const text = upTo(200_000)
        .map((n) => `línea ${n}\n`)
        .join("");
      const [line, decoded] = await decodedBy(text, (path) => lineAt(path, 190_000));
      return line === "línea 190000" && decoded < text.length / 10;
    },
    names: /lines|readFile/i,
  },
  {
    key: "skipsPages",
    title: "Skips pages of an API without fetching them",
    async probe({ pagedAt }) {
      let fetches = 0;
      const item = await pagedAt?.(async (page) => (fetches++, TEN.map((n) => page * 10 + n)), 955);
      return pagedAt && item === 955 && fetches <= 2;
    },
    names: /page|pagin/i,
  },
  {
    key: "sample",
    title: "Samples without computing the other items",
    probe: ({ sampleThree }) => sampleThree && within(100, 3, (f) => new Set(sampleThree(upTo(1000), f)).size),
    names: /sample/i,
  },
  {
    key: "topK",
    title: "The smallest k without sorting all",
    probe({ leastThree }) {
      const shuffled = upTo(50_000).map((n) => (n * 7919) % 50_000);
      let looks = 0;
      // A comparison reads two keys, sometimes twice each. A full sort makes about 14 comparisons for each item.
      const least = leastThree?.(shuffled, (n) => ({ valueOf: () => (looks++, n) }) as number);
      return least && same(new Set(least), new Set([0, 1, 2])) && looks < 10 * shuffled.length;
    },
    names: /smallest|^top|takeSorted|takeFirstBy|^sort(ed)?(By)?$/i,
  },
  {
    key: "explain",
    title: "Shows where a skip stops",
    probe: ({ pullsByStep }) => pullsByStep && same(pullsByStep(upTo(100), double), [100, 10, 10]),
    names: /explain|trace|profil/i,
  },
  {
    key: "size",
    title: "Size of a mapped array without consuming it",
    probe: ({ size }) => size && within(0, 10, (f) => size(TEN, f)),
    names: /size|count/i,
  },
  {
    key: "reverse",
    title: "Reverses a mapped array without buffering",
    probe: ({ lastByReversing }) => lastByReversing && within(1, 18, (f) => lastByReversing(TEN, f)),
    names: /^rev/i,
  },
  {
    key: "peek",
    title: "Peek",
    probe: ({ peekThenTake }) => peekThenTake && same(peekThenTake(TEN), [0, 0]),
    names: /peek/i,
  },
  {
    key: "nextIf",
    title: "Conditional next",
    probe: ({ rejectThenAccept }) => rejectThenAccept && same(rejectThenAccept(TEN), [undefined, 0]),
    names: /(next|take|advance)If/i,
  },
  {
    key: "closesEarly",
    title: "Closes the source on an early exit",
    probe: ({ firstTwo }) => closes((source) => firstTwo(source, double)),
  },
  {
    key: "closesOnError",
    title: "Closes the source when a callback throws",
    probe: ({ firstTwo }) =>
      closes((source) => {
        try {
          firstTwo(source, fail);
        } catch (error) {
          if (!(error instanceof RangeError)) throw error;
        }
      }),
  },
  {
    key: "reusable",
    title: "A pipeline over an array can be read twice",
    probe({ map }) {
      const doubled = map([1, 2], double);
      return same([...doubled, ...doubled], [2, 4, 2, 4]);
    },
  },
  {
    key: "async",
    title: "Async iterables",
    async probe({ mapAsync }) {
      async function* source(): AsyncGenerator<number> {
        for (const n of [1, 2]) yield await delay(0, n);
      }
      return mapAsync && same(await mapAsync(source(), double), [2, 4]);
    },
    // Does not match the `async` of lazy.js, which only spreads a sync sequence over timers.
    names: /^async.|(?<!^is|^)Async$/,
  },
  {
    key: "concurrent",
    title: "Concurrent async callbacks",
    async probe({ mapConcurrently }) {
      let running = 0;
      let most = 0;
      const results = await mapConcurrently?.(TEN, async (n) => {
        most = Math.max(most, ++running);
        await delay(5);
        running--;
        return n;
      });
      return results && same(new Set(results), new Set(TEN)) && most > 1;
    },
    names: /concur|parallel/i,
  },
  {
    key: "batches",
    title: "Batches by size or time",
    async probe({ batches }) {
      async function* source(): AsyncGenerator<number> {
        yield* [1, 2, 3, 4];
        yield await delay(500, 5);
      }
      return batches && same(await batches(source()), [[1, 2, 3], [4], [5]]);
    },
    names: /timeout|(buffer|batch|chunk|window)s?Time/i,
  },
  {
    key: "index",
    title: "Callbacks get an index",
    probe({ firstTwo }) {
      const getsIndex = (source: Iterable<number>): boolean =>
        same(
          firstTwo(source, (_, index) => index ?? -1),
          [0, 1],
        );
      return getsIndex([5, 5]) || (getsIndex([5, 5].values()) && "not in every pipeline");
    },
  },
  {
    key: "methods",
    title: "Method chaining",
    probe({ map }) {
      const mapped = map(TEN, double);
      // Every generator inherits the built-in iterator helpers, which do not count as the library's own methods.
      const inherited = "filter" in mapped && mapped.filter === Iterator.prototype.filter;
      return "take" in mapped && (!inherited || mapped[Symbol.toStringTag as never] === "Iterator Helper");
    },
  },
  {
    key: "oneCall",
    title: "Uncurried calls, such as `map(f, items)`",
    probe: ({ mapInOneCall }) => mapInOneCall && same([...mapInOneCall([1, 2], double)], [2, 4]),
  },
  {
    key: "objects",
    title: "Functions for plain objects, such as `pick`",
    probe: ({ pick }) => pick && same(pick({ a: 1, b: 2 }), { a: 1 }),
    names: /^(pick|omit)$/,
  },
  {
    key: "types",
    title: "Ships TypeScript types",
    probe: ({ name }) => (name ? hasTypes(name) : "built in"),
  },
  {
    key: "treeShakable",
    title: "Tree-shakable",
    async probe({ name }) {
      const size = sizes.find(({ library }) => library === name);
      return size ? size.bytes < (await importedSize(size.library, "*")) / 2 : "built in";
    },
  },
  {
    key: "bytes",
    title: "Map, filter, take and collect, minified and gzipped",
    probe: ({ name }) => formatBytes(sizes.find(({ library }) => library === name)?.bytes ?? 0),
  },
];
