import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fromRoot, temporaryFolder } from "../../scripts/files.ts";
import { blocksIn } from "./snippets.js";

let folder;

/** Imports the block of docs/paging.md or docs/recipes.md that exports `name`. */
export function recipe(name) {
  const blocks = ["paging", "recipes"].flatMap((page) => blocksIn(readFileSync(fromRoot(`docs/${page}.md`), "utf8")));
  // Inside the project, where its packages resolve.
  const path = join((folder ??= temporaryFolder(fromRoot(".build"))), `${name}.mts`);
  writeFileSync(path, blocks.find(({ code }) => code.includes(`export function ${name}`)).code);
  return import(pathToFileURL(path).href);
}
