import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fromRoot, temporaryFolder } from "../../scripts/files.ts";
import { blocksIn } from "../docs/snippets.js";

let folder;

/** Imports the block of docs/paging.md that exports `name`. */
export function recipe(name) {
  const blocks = blocksIn(readFileSync(fromRoot("docs/paging.md"), "utf8"));
  // Inside the project, where its packages resolve.
  const path = join((folder ??= temporaryFolder(fromRoot(".build"))), `${name}.mts`);
  writeFileSync(path, blocks.find(({ code }) => code.includes(`export function ${name}`)).code);
  return import(pathToFileURL(path).href);
}
