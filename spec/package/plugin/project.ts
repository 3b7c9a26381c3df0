import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fromRoot } from "../../../scripts/files.ts";
import { install } from "../../../scripts/install.ts";
import { once, tarball } from "../installed.js";

export const PEERS = ["unplugin", "magic-string", "oxc-parser", "@typescript-eslint/scope-manager"];

/** A user's project with the tarball and some of this repository's packages. */
export function projectWith(names) {
  const folder = install(tarball());
  for (const name of names) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(fromRoot("node_modules", name), link);
  }
  return folder;
}

export const project = once(() => projectWith([...PEERS, "react", "react-dom", "vue"]));

/** Loads the installed plugin by its path. Given the package name, tsx would load the source in lib/. */
export const plugin = (folder = project()) =>
  createRequire(import.meta.url)(join(folder, "node_modules/stridewise/dist/cjs/plugin"));

let count = 0;

/** Writes files into a new folder of the project, and returns its path. */
export function application(files, home = project()) {
  const folder = join(home, `application${count++}`);
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Detects the engine in a bundle. Every source, stage and consumer includes this key, which pipelines use to print. */
export const ENGINE = /nodejs\.util\.inspect\.custom/;
