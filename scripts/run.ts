import { spawnSync } from "node:child_process";
import { ROOT } from "./files.ts";

/** Runs a program and returns its stdout. If the program fails, this throws an Error with all of its output. */
export function run(command: string, args: readonly string[], cwd = ROOT): string {
  // Children would inherit the colours that uvu turns on. The other variables stop Deno from checking for updates, and
  // Bun from sending crash reports.
  const env = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8", timeout: 900_000 });
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")} failed:\n${error ?? ""}${stdout ?? ""}${stderr ?? ""}`);
  return stdout;
}
