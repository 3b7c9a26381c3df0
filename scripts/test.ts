// Runs the spec files with uvu, in a process for each core. `--all` adds the *.slow.spec.ts files, and `--slow-only`
// runs those alone. Any other argument is a pattern, and keeps the files whose paths match it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { parseArgs, stripVTControlCharacters } from "node:util";
import { filesIn, ROOT } from "./files.ts";
import { pack } from "./install.ts";

/** The files that each get their own process. The slowest come first, so that none is left running alone at the end. */
const ON_THEIR_OWN = [
  /^spec\/package\/(examples\/|bundling|loading)/,
  /^spec\/compile\/(atOnce|parity)\.slow/,
  /^spec\/laws\/(laws|async)\.spec/,
  /^spec\/(docs\/docs|types\/types)\.spec/,
];

/** A process that hangs is killed after this long, so that its output is shown. */
const TIMEOUT = 15 * 60_000;

const { values: flags, positionals: patterns } = parseArgs({
  options: { all: { type: "boolean" }, "slow-only": { type: "boolean" } },
  allowPositionals: true,
});

const isSlow = (path: string): boolean => path.endsWith(".slow.spec.ts");

function isWanted(path: string): boolean {
  if (patterns.length > 0 && !patterns.some((pattern) => new RegExp(pattern).test(path))) return false;
  return flags["slow-only"] ? isSlow(path) : flags.all || !isSlow(path);
}

/** Each process has to load the library, so the quick files share one process, and the remaining slow files another. */
function intoJobs(paths: string[]): string[][] {
  const alone = ON_THEIR_OWN.flatMap((pattern) => paths.filter((path) => pattern.test(path)));
  const others = paths.filter((path) => !alone.includes(path));
  const jobs = [others.filter(isSlow), others.filter((path) => !isSlow(path)), ...alone.map((path) => [path])];
  return jobs.filter((job) => job.length > 0);
}

const tally = { total: 0, passed: 0, failures: [] as string[] };

async function runJob(paths: string[]): Promise<void> {
  const names = paths.map((path) => path.slice("spec/".length).replaceAll(/\W/g, "."));
  const args = ["--import", "tsx", "node_modules/uvu/bin.js", "spec", `^(${names.join("|")})$`];
  const child = spawn(process.execPath, args, { cwd: ROOT, stdio: ["ignore", "pipe", "pipe"], timeout: TIMEOUT });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  const [status] = await once(child, "close");

  const plain = stripVTControlCharacters(output);
  process.stdout.write(process.stdout.isTTY ? output : plain);
  const [, total = 0, passed = 0] = [...plain.matchAll(/Total: +(\d+)\s+Passed: +(\d+)/g)].at(-1) ?? [];
  tally.total += Number(total);
  tally.passed += Number(passed);
  tally.failures.push(...(plain.match(/ FAIL .*/g) ?? []));
  if (total === 0 || (status !== 0 && passed === total)) {
    const others = paths.length > 1 ? ` and ${paths.length - 1} more` : "";
    tally.failures.push(` FAIL  The process for ${paths[0]}${others} crashed, hung or ended early.`);
  }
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

for (const failure of tally.failures) console.log(failure);
console.log(`All ${paths.length} files\n  Total:     ${tally.total}\n  Passed:    ${tally.passed}`);
console.log(`  Duration:  ${process.uptime().toFixed(1)}s`);
process.exitCode = tally.failures.length > 0 || tally.passed < tally.total ? 1 : 0;
