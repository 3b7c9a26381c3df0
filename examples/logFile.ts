// Reads a log file as entries, for mergeLogs.ts. The file is UTF-8, or UTF-16 with a byte-order mark. An entry starts with
// an ISO 8601 timestamp, and blank lines are dropped.
import { catchError, enumerate, filter, map, peekable, pipe } from "stridewise";
import { readLines } from "stridewise/files";

/** A line with a timestamp, and the lines without one that belong to it, such as a stack trace. */
export interface LogEntry {
  readonly path: string;
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly lines: string[];
}

/** A problem with a log file, with a message for the user. */
export class LogError extends Error {}

export const ZONE = /Z|[+-]\d\d(?::?\d\d)?/;
const TIMESTAMP = new RegExp(
  String.raw`^\s*\[?(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:[.,](\d+))?(Z| UTC\b|[+-]\d\d(?::?\d\d)?| [+-]\d\d:?\d\d\b)?`,
);

/** @param zone The UTC offset for timestamps that have none, such as "Z" or "+02:00". */
export function* readLog(path: string, zone?: string): Generator<LogEntry> {
  using lines = pipe(
    readLines(path),
    catchError((cause) => {
      throw new LogError(`${path}: ${(cause as Error).message}`, { cause });
    }),
    enumerate,
    filter(([, text]) => text.trim() !== ""),
    map(([index, text]) => ({ text, place: `${path}:${index + 1}`, stamp: TIMESTAMP.exec(text) })),
    peekable,
  );
  let previous = -Infinity;
  while (!lines.isEmpty()) {
    // Lines before the file's first timestamp go with its first entry. For later entries, `heading` is empty.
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
