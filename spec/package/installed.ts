import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, pack } from "../../scripts/install.ts";
import { run } from "../../scripts/run.ts";

export const ENTRIES = ["", "/protocol", "/compile", "/async", "/testing", "/files"].map((path) => `stridewise${path}`);

/** Remembers a failure too, so that a broken build is not tried again by every test. */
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

/** A run in several processes packs beforehand, since two builds cannot share dist/. */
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

/** Runs a file of the user's in plain Node, and returns what it printed. */
export function runFile(name, text, { flags = [], folder = project() } = {}) {
  return run(process.execPath, [...flags, write(name, text, folder)], folder).trim();
}
