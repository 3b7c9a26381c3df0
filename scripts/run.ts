import { spawnSync } from "node:child_process";
import { ROOT } from "./files.ts";

/** Runs a program and returns what it printed. If it fails, so does this, with all of its output. */
export function run(command: string, args: readonly string[], cwd = ROOT): string {
  // uvu turns colours on for itself, and children would inherit that.
  // Deno would look for a newer version of itself, and Bun would report a crash.
  const env = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: "utf8", timeout: 900_000 });
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")} failed:\n${error ?? ""}${stdout ?? ""}${stderr ?? ""}`);
  return stdout;
}
