// Runs the spec files with uvu, in a process for each core. `--all` adds the *.slow.spec.ts files, and `--slow-only`
// runs those alone. Any other argument is a pattern, and keeps the files whose paths match it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { parseArgs, stripVTControlCharacters } from "node:util";
import { filesIn, ROOT } from "./files.ts";
import { pack } from "./install.ts";

/** Folders that take longest start first, so that no core is left alone with one at the end. */
const LONGEST = ["package", "laws", "docs", "types", "examples"];

const { values: flags, positionals: patterns } = parseArgs({
  options: { all: { type: "boolean" }, "slow-only": { type: "boolean" } },
  allowPositionals: true,
});

const isSlow = (path: string): boolean => path.endsWith(".slow.spec.ts");

function isWanted(path: string): boolean {
  if (patterns.length > 0 && !patterns.some((pattern) => new RegExp(pattern).test(path))) return false;
  return flags["slow-only"] ? isSlow(path) : flags.all || !isSlow(path);
}

/** A process must load the library first, so the fast files of a folder share one. */
function intoJobs(paths: string[]): string[][] {
  const jobs = new Map<string, string[]>();
  for (const path of paths) {
    const key = isSlow(path) ? path : path.split("/")[1]!;
    jobs.set(key, [...(jobs.get(key) ?? []), path]);
  }
  const rank = ([path]: string[]): number => [...LONGEST, path!.split("/")[1]].indexOf(path!.split("/")[1]);
  return [...jobs.values()].sort((a, b) => rank(a) - rank(b));
}

const tally = { total: 0, passed: 0, failedJobs: [] as string[] };

async function runJob(paths: string[]): Promise<void> {
  const names = paths.map((path) => path.slice("spec/".length).replaceAll(/\W/g, "."));
  const args = ["--import", "tsx", "node_modules/uvu/bin.js", "spec", `^(${names.join("|")})$`];
  const child = spawn(process.execPath, args, { cwd: ROOT, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  const [status] = await once(child, "close");

  const plain = stripVTControlCharacters(output);
  process.stdout.write(process.stdout.isTTY ? output : plain);
  const [, total = 0, passed = 0] = [...plain.matchAll(/Total: +(\d+)\s+Passed: +(\d+)/g)].at(-1) ?? [];
  tally.total += Number(total);
  tally.passed += Number(passed);
  // A process that crashed or ended early has reported no totals.
  if (status !== 0 || total === 0 || passed !== total) tally.failedJobs.push(paths.join(" "));
}

const paths = filesIn("spec", /\.spec\.ts$/).filter(isWanted);
if (paths.length === 0) throw new Error(`No spec file matches ${patterns.join(" or ")}. A slow one needs --all.`);
if (paths.some((path) => path.startsWith("spec/package/") && isSlow(path))) process.env.TARBALL ??= pack();

const jobs = intoJobs(paths).values();
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (const job of jobs) await runJob(job);
  }),
);

for (const job of tally.failedJobs) console.log(`Failed among: ${job}`);
console.log(`All ${paths.length} files\n  Total:     ${tally.total}\n  Passed:    ${tally.passed}`);
console.log(`  Duration:  ${process.uptime().toFixed(1)}s`);
process.exitCode = tally.failedJobs.length > 0 ? 1 : 0;
