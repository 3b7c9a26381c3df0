// Counts, samples and tails a text file, beside node:readline. Without a path it writes a temporary log.
// Run it with `npm start`, or `npm start -- FILE [ENCODING]`.
import { appendFileSync, createReadStream, mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { chunks, collect, count, map, pipe, range, stepBy, takeLast } from "stridewise";
import { readLines } from "stridewise/files";

const SAMPLES = 5;
const TAIL = 3;

async function tour(path: string, encoding?: string): Promise<void> {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error(`${path} is no regular file, and the tour reads it several times.`);
  console.log(`${path}: ${(stats.size / 1e6).toFixed(1)} MB`);
  const lines = readLines(path, { encoding });

  const [total, countTime] = await timed(() => count(lines));
  const step = Math.max(Math.ceil(total / SAMPLES), 1);
  const [samples, sampleTime] = await timed(() => pipe(lines, stepBy(step), collect));
  const [tail, tailTime] = await timed(() => pipe(lines, takeLast(TAIL), collect));
  // Whichever of the three is wanted, readline has to decode and deliver every line.
  const [, baseline] = await timed(async () => {
    for await (const line of createInterface({ input: createReadStream(path), crlfDelay: Infinity })) void line;
  });

  function report(code: string, time: number, results: string[]): void {
    console.log(`\n${code}\n  ${time.toFixed(1)} ms, where readline takes ${baseline.toFixed(1)} ms`);
    for (const result of results) console.log(`  │ ${result.length > 110 ? `${result.slice(0, 110)}…` : result}`);
  }

  report("count(readLines(path))", countTime, [`${total.toLocaleString("en-US")} ${total === 1 ? "line" : "lines"}`]);
  report(`pipe(readLines(path), stepBy(${step}), collect)`, sampleTime, samples);
  report(`pipe(readLines(path), takeLast(${TAIL}), collect)`, tailTime, tail);
}

async function timed<R>(work: () => R | Promise<R>): Promise<[result: R, milliseconds: number]> {
  const start = performance.now();
  return [await work(), performance.now() - start];
}

async function tourTemporaryLog(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "stridewise-"));
  try {
    const path = join(folder, "app.log");
    console.log("Writing a temporary log. For a file of your own, run: npm start -- FILE [ENCODING]");
    for (const batch of pipe(range(1_000_000), map(entry), chunks(10_000))) appendFileSync(path, batch.join(""));
    await tour(path);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function entry(id: number): string {
  const user = ["Ada", "Zoë", "Grace", "Alan", "美咲", "Edsger", "Barbara"][id % 7]!;
  return `{"id":${id},"level":"info","user":"${user}","request":"GET /items/${id % 977}","ms":${id % 83}}\n`;
}

const [path, encoding] = process.argv.slice(2);
try {
  // npm starts a script in the package's folder, and says in INIT_CWD where it was called.
  await (path === undefined ? tourTemporaryLog() : tour(resolve(process.env.INIT_CWD ?? ".", path), encoding));
} catch (error) {
  const { message } = error as Error;
  console.error(message.includes("{ encoding:") ? `${message}\nHere, run: npm start -- FILE ENCODING` : message);
  process.exitCode = 1;
}
