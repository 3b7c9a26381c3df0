import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, pack } from "../../scripts/install.ts";
import { run } from "../../scripts/run.ts";

export const ENTRIES = ["", "/protocol", "/compile", "/async", "/testing", "/files"].map((path) => `stridewise${path}`);

/** Calls `make` once, and caches its result or its error, so that every test does not retry a broken build. */
export function once(make) {
  let outcome;
  return () => {
    try {
      outcome ??= { value: make() };
    } catch (error) {
      outcome = { error };
    }
    if (outcome.error) throw outcome.error;
    return outcome.value;
  };
}

/** A run in several processes packs first and sets `TARBALL`, because two builds cannot share dist/. */
export const tarball = once(() => process.env.TARBALL ?? pack());

/** A user's project with the tarball installed. */
export const project = once(() => install(tarball()));

export function installedPath(...parts) {
  return join(project(), "node_modules/stridewise", ...parts);
}

export function write(name, text, folder = project()) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** Writes a file into the user's project, runs it in plain Node, and returns what it printed. */
export function runFile(name, text, { flags = [], folder = project() } = {}) {
  return run(process.execPath, [...flags, write(name, text, folder)], folder).trim();
}
