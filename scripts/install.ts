import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "./files.ts";
import { run } from "./run.ts";

/** Builds the package and packs it as `npm publish` would. Returns the tarball's path. */
export function pack(): string {
  const folder = temporaryFolder();
  run("npm", ["pack", "--pack-destination", folder]);
  return join(folder, readdirSync(folder)[0]!);
}

/**
 * Installs tarballs, git URLs or named packages into a new project, and returns its folder. The folder is deleted when
 * the process exits.
 */
export function install(...sources: string[]): string {
  const project = temporaryFolder();
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }\n');
  run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...sources], project);
  return project;
}
