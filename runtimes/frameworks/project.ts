import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fromRoot, temporaryFolder } from "../../scripts/files.ts";
import { findNode } from "../../scripts/nodes.mjs";
import { run } from "../../scripts/run.ts";
import { installedPath, once } from "../../spec/package/installed.js";

/** A project with the packed package and this folder's packages. They are copies, since Turbopack stays inside its root. */
export const project = once(() => {
  const folder = realpathSync(temporaryFolder());
  for (const name of ["package.json", "package-lock.json"])
    cpSync(fromRoot("runtimes/frameworks", name), join(folder, name));
  run("npm", ["ci", "--no-audit", "--no-fund", "--prefer-offline", "--ignore-scripts"], folder);
  cpSync(installedPath(), join(folder, "node_modules/stridewise"), { recursive: true });
  return folder;
});

/** Writes files into a folder of the project, and gives its path. */
export function writeFiles(name, files) {
  const folder = join(project(), name);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** Has Node 24 first in its path, and turns telemetry off. */
export const environment = () => ({
  ...process.env,
  PATH: dirname(findNode(24)) + delimiter + process.env.PATH,
  FORCE_COLOR: undefined,
  NO_COLOR: "1",
  DO_NOT_TRACK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NEXT_IGNORE_INCORRECT_LOCKFILE: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
});

export const command = (name) => join(project(), "node_modules/.bin", name);

/** Runs a build, and returns all that it printed. */
export function build(program, args, cwd) {
  const options = { cwd, env: environment(), encoding: "utf8", timeout: 300_000 };
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (status !== 0) throw new Error(`The build failed:\n${error ?? ""}${stdout}${stderr}`);
  return stdout + stderr;
}

/** The lines that `report: true` has printed, each once. */
export const reportIn = (output) => [...new Set(output.match(/(?<=stridewise: ).*/g))].sort();

export function filesOf(folder, pattern) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => pattern.test(name));
  if (names.length === 0) throw new Error(`No file in ${folder} matches ${pattern}.`);
  return names.map((name) => join(folder, name));
}

/** The files of a build whose text matches, among those whose name does. */
export const filesWith = (text, folder, names = /\.(m?js|html)$/) =>
  filesOf(folder, names).filter((path) => readFileSync(path, "utf8").match(text));
