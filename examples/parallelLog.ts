// Counts the levels in a file of JSON lines on several cores: a pool's threads each read a range of its bytes.
// Run it with `npx tsx examples/parallelLog.ts FILE`. It prints the time on one thread, and on one for each core.
import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { isMainThread } from "node:worker_threads";
import { collect, countBy, flatten, foldBy, map, pairwise, pipe, rangeInclusive } from "stridewise";
import { readJsonLines } from "stridewise/files";
import { Tinypool } from "tinypool";
import { isMain } from "./isMain.ts";

type Levels = Map<string, number>;

interface Range {
  path: string;
  start: number;
  end: number;
}

/** More ranges than threads, so that no thread is left with a long one at the end. */
const RANGES_PER_THREAD = 4;

/** What a thread does. A line belongs to the range that holds its first byte, so a cut may fall anywhere. */
export function countRange({ path, start, end }: Range): Levels {
  return pipe(
    readJsonLines<{ level: string }>(path, { start, end }),
    countBy((entry) => entry.level),
  );
}

export async function countLevels(path: string, pool: Tinypool): Promise<Levels> {
  const { size } = statSync(path);
  const ranges = RANGES_PER_THREAD * pool.threads.length;
  const parts = pipe(
    rangeInclusive(0, ranges),
    // The last range has no end, because offsets in a gzip file count decompressed bytes, which exceed the file's size.
    map((cut) => (cut < ranges ? Math.floor((size * cut) / ranges) : Infinity)),
    pairwise,
    map(([start, end]): Promise<Levels> => pool.run({ path, start, end })),
    collect,
  );
  return pipe(
    await Promise.all(parts),
    flatten,
    foldBy(
      ([level]) => level,
      () => 0,
      (total, [, count]) => total + count,
    ),
  );
}

export function startPool(threads: number): Tinypool {
  // Compiled JavaScript would need only `filename: import.meta.url`. For TypeScript, each thread must register tsx.
  const [loader, self] = [import.meta.resolve("tsx/esm/api"), import.meta.url].map((url) => JSON.stringify(url));
  const code = `(await import(${loader})).register(); export const { countRange } = await import(${self});`;
  const filename = `data:text/javascript,${encodeURIComponent(code)}`;
  return new Tinypool({ filename, name: "countRange", minThreads: threads, maxThreads: threads });
}

async function report(path: string, threads: number): Promise<void> {
  const pool = startPool(threads);
  try {
    // An untimed first run lets the threads load and warm up.
    await countLevels(path, pool);
    const start = performance.now();
    const levels = await countLevels(path, pool);
    console.log(`${threads} of ${availableParallelism()} cores: ${Math.round(performance.now() - start)} ms`, levels);
  } finally {
    await pool.destroy();
  }
}

if (isMainThread && isMain(import.meta.url)) {
  const [, , path] = process.argv;
  try {
    if (path === undefined) throw new Error('Give a file of JSON lines that have a "level".');
    for (const threads of new Set([1, availableParallelism()])) await report(path, threads);
  } catch (error) {
    console.error((error as Error).message);
    process.exitCode = 1;
  }
}
