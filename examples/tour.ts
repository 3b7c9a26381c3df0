// Counts, samples, tails and searches a text file, reads a time window from it, and compares the times with
// node:readline. Without a path it writes a temporary log. Run it with `npm start`, or as USAGE says.
import { appendFileSync, createReadStream, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { createGunzip } from "node:zlib";
import { chunks, collect, count, map, pipe, range, stepBy, take, takeLast } from "stridewise";
import { readLines } from "stridewise/files";

const USAGE = "npm start -- FILE [ENCODING] [--find TEXT] [--from 14:02 --to 14:05]";
const SAMPLES = 5;
const TAIL = 3;
const SHOWN = 3;

interface Wishes {
  encoding?: string | undefined;
  /** A text to search for. */
  find?: string | undefined;
  /** `from` is the start of the window's first line, and `to` the start of the first line after the window. */
  from?: string | undefined;
  to?: string | undefined;
}

async function tour(path: string, { encoding, find, from, to }: Wishes): Promise<void> {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error(`${path} is no regular file, and the tour reads it several times.`);
  console.log(`${path}: ${(stats.size / 1e6).toFixed(1)} MB`);
  const lines = readLines(path, { encoding });

  const [total, countTime] = await timed(() => count(lines));
  const step = Math.max(Math.ceil(total / SAMPLES), 1);
  const [samples, sampleTime] = await timed(() => pipe(lines, stepBy(step), collect));
  const [tail, tailTime] = await timed(() => pipe(lines, takeLast(TAIL), collect));
  // For any of these jobs, readline has to decode and deliver every line.
  const [, baseline] = await timed(async () => {
    const input = path.endsWith(".gz") ? createReadStream(path).pipe(createGunzip()) : createReadStream(path);
    for await (const line of createInterface({ input, crlfDelay: Infinity })) void line;
  });

  function report(code: string, time: number, results: string[]): void {
    console.log(`\n${code}\n  ${time.toFixed(1)} ms, where readline takes ${baseline.toFixed(1)} ms`);
    for (const result of results) console.log(`  │ ${result.length > 110 ? `${result.slice(0, 110)}…` : result}`);
  }

  report("count(readLines(path))", countTime, [linesText(total)]);
  report(`pipe(readLines(path), stepBy(${step}), collect)`, sampleTime, samples);
  report(`pipe(readLines(path), takeLast(${TAIL}), collect)`, tailTime, tail);

  async function reportPart(options: string, part: Iterable<string>): Promise<void> {
    const [size, time] = await timed(() => count(part));
    report(`count(readLines(path, { ${options} }))`, time, [linesText(size), ...pipe(part, take(SHOWN))]);
  }

  if (find !== undefined)
    await reportPart(`containing: ${JSON.stringify(find)}`, readLines(path, { encoding, containing: find }));
  if (from !== undefined || to !== undefined) {
    const [start, end] = [from, to].map((stamp) => (stamp === undefined ? undefined : reaches(stamp)));
    const code = Object.entries({ start: from, end: to })
      .filter(([, stamp]) => stamp !== undefined)
      .map(([option, stamp]) => `${option}: (line) => line >= ${JSON.stringify(stamp)}`);
    await reportPart(code.join(", "), readLines(path, { encoding, start, end }));
  }
}

/**
 * Compares a line with `stamp` if it starts in the same format. Other lines, such as a stack trace, go with the line
 * before.
 */
function reaches(stamp: string): (line: string) => boolean | undefined {
  const shapeOf = (text: string): string => text.replaceAll(/\d/g, "0");
  return (line) => (shapeOf(line.slice(0, stamp.length)) === shapeOf(stamp) ? line >= stamp : undefined);
}

function linesText(total: number): string {
  return `${total.toLocaleString("en-US")} ${total === 1 ? "line" : "lines"}`;
}

async function timed<R>(work: () => R | Promise<R>): Promise<[result: R, milliseconds: number]> {
  const start = performance.now();
  return [await work(), performance.now() - start];
}

async function tourTemporaryLog(wishes: Wishes): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "stridewise-"));
  try {
    const path = join(folder, "app.log");
    console.log(`Writing a temporary log. For a file of your own, run: ${USAGE}`);
    for (const batch of pipe(range(1_000_000), map(entry), chunks(10_000))) appendFileSync(path, batch.join(""));
    await tour(path, {
      find: "id=654321 ",
      ...(wishes.from || wishes.to ? {} : { from: "14:02", to: "14:05" }),
      ...wishes,
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function entry(id: number): string {
  const user = ["Ada", "Zoë", "Grace", "Alan", "美咲", "Edsger", "Barbara"][id % 7]!;
  const time = new Date(id * 80).toISOString().slice(11, -1);
  return `${time} INFO id=${id} user=${user} request="GET /items/${id % 977}" status=200 ms=${id % 83}\n`;
}

try {
  const text = { type: "string" } as const;
  const { values, positionals } = parseArgs({ options: { find: text, from: text, to: text }, allowPositionals: true });
  const [path, encoding] = positionals;
  if (path === undefined) await tourTemporaryLog(values);
  // npm runs a script in the package's folder, and sets INIT_CWD to the folder that it was called from.
  else await tour(resolve(process.env.INIT_CWD ?? ".", path), { ...values, encoding });
} catch (error) {
  const { message, code } = error as NodeJS.ErrnoException;
  const isMisused = message.includes("{ encoding:") || code?.startsWith("ERR_PARSE_ARGS");
  console.error(isMisused ? `${message}\nHere, run: ${USAGE}` : message);
  process.exitCode = 1;
}
