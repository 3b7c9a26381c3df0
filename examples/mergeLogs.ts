// Merges log files and prints their entries in order of time. When an entry says "logging to worker.log" and that file
// is in the same folder, the file joins the merge from there on. Run it with
// `npx tsx examples/mergeLogs.ts examples/logs/web.log examples/logs/jobs.log`.
import { existsSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { merger } from "stridewise";
import { isMain } from "./isMain.ts";
import { LogError, readLog, ZONE, type LogEntry } from "./logFile.ts";

export function* mergeLogs(paths: readonly string[], zone?: string): Generator<LogEntry> {
  using entries = merger<LogEntry>([], (a, b) => a.time - b.time);
  const known = new Set<string>();

  function follow(path: string): void {
    if (!known.has(resolve(path))) entries.add(readLog(path, zone));
    known.add(resolve(path));
  }

  paths.forEach(follow);
  for (const entry of entries) {
    yield entry;
    const name = /logging to ([\w.-]+\.log)\b/.exec(entry.lines.join("\n"))?.[1];
    const path = name && join(dirname(entry.path), name);
    if (path && existsSync(path)) follow(path);
  }
}

function main(args: string[]): void {
  const zone = args.find((arg) => arg.startsWith("--zone="))?.slice("--zone=".length);
  const paths = args.filter((arg) => !arg.startsWith("--zone="));
  if (paths.length === 0 || paths.some((path) => path.startsWith("--")) || (zone && ZONE.exec(zone)?.[0] !== zone)) {
    throw new LogError("Usage: mergeLogs.ts [--zone=+02:00] FILE...");
  }
  for (const { path, lines } of mergeLogs(paths, zone)) {
    for (const line of lines) console.log(`${basename(path).padEnd(12)} ${line}`);
  }
}

if (isMain(import.meta.url)) {
  try {
    main(process.argv.slice(2));
  } catch (error) {
    if (!(error instanceof LogError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
