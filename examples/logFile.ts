// Reads a log file for mergeLogs.ts, a piece at a time, so that its size does not matter.
import { closeSync, openSync, readSync } from "node:fs";
import { enumerate, filter, map, peekable, pipe } from "stridewise";

/** A line with a timestamp, and the lines without one that belong to it, such as a stack trace. */
export interface LogEntry {
  readonly path: string;
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly lines: string[];
}

/** Something that is wrong with a file, in words for its owner. */
export class LogError extends Error {}

export const ZONE = /Z|[+-]\d\d(?::?\d\d)?/;
const TIMESTAMP = new RegExp(
  String.raw`^\s*\[?(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:[.,](\d+))?(Z| UTC\b|[+-]\d\d(?::?\d\d)?| [+-]\d\d:?\d\d\b)?`,
);

/** @param zone The offset of timestamps that state none, such as "Z" or "+02:00". */
export function* readLog(path: string, zone?: string): Generator<LogEntry> {
  using lines = pipe(
    readLines(path),
    enumerate,
    filter(([, text]) => text.trim() !== ""),
    map(([index, text]) => ({ text, place: `${path}:${index + 1}`, stamp: TIMESTAMP.exec(text) })),
    peekable,
  );
  let previous = -Infinity;
  while (!lines.isEmpty()) {
    // Only a file's first lines can precede every timestamp. They go with its first entry.
    const heading = lines.nextUntil((line) => line.stamp);
    const first = lines.next().value;
    if (!first?.stamp) throw new LogError(`${path}: no line begins with a timestamp like 2024-03-01T09:00:00Z`);
    const time = timeOf(first.stamp, first.place, zone);
    if (time < previous) throw new LogError(`${first.place}: this entry is older than the one before; sort the file`);
    previous = time;
    yield { path, time, lines: [...heading, first, ...lines.nextUntil((line) => line.stamp)].map((line) => line.text) };
  }
}

function timeOf([text, day, clock, fraction = "0", ownZone]: RegExpExecArray, place: string, zone?: string): number {
  const offset = (ownZone ?? zone)?.trim();
  if (!offset) throw new LogError(`${place}: "${text}" has no time zone; give one, as in --zone=Z or --zone=+02:00`);
  const [sign, hours = "00", minutes = "00"] = offset.match(/[+-]|\d\d/g) ?? ["+"];
  const time = Date.parse(`${day}T${clock}${sign}${hours}:${minutes}`);
  // Date.parse reads 30 February as a day in March.
  if (Number.isNaN(time) || new Date(day!).toISOString().slice(0, 10) !== day) {
    throw new LogError(`${place}: "${text}" is no valid time`);
  }
  return time + 1000 * Number(`0.${fraction}`);
}

function* readLines(path: string): Generator<string> {
  let rest = "";
  for (const piece of readText(path)) {
    // A piece may end between CR and LF, so a last CR waits for the next.
    const lines = (rest + piece).split(/\r*\n|\r(?!$)/);
    rest = lines.pop()!;
    yield* lines;
  }
  yield rest.replace(/\r$/, "");
}

/** Decodes UTF-8, or UTF-16 that has a byte-order mark, and drops the mark. */
function* readText(path: string): Generator<string> {
  const bytes = Buffer.alloc(65_536);
  let file: number | undefined;
  try {
    file = openSync(path, "r");
    let size = readSync(file, bytes);
    const mark = bytes.toString("hex", 0, 2);
    const decoder = new TextDecoder({ fffe: "utf-16le", feff: "utf-16be" }[mark] ?? "utf-8", { fatal: true });
    for (; size > 0; size = readSync(file, bytes)) yield decoder.decode(bytes.subarray(0, size), { stream: true });
    yield decoder.decode();
  } catch (error) {
    const reason = error instanceof TypeError ? "its encoding is unknown; save it as UTF-8" : (error as Error).message;
    throw new LogError(`${path}: ${reason}`, { cause: error });
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
