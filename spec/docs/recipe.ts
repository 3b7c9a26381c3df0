import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fromRoot, temporaryFolder } from "../../scripts/files.ts";
import { blocksIn } from "./snippets.js";

let folder;

/** Writes the block of the docs that exports `name` as a module, and gives its URL. */
export function recipeUrl(name) {
  const blocks = ["files", "paging", "recipes"].flatMap((page) =>
    blocksIn(readFileSync(fromRoot(`docs/${page}.md`), "utf8")),
  );
  // Inside the project, where its packages resolve.
  const path = join((folder ??= temporaryFolder(fromRoot(".build"))), `${name}.mts`);
  writeFileSync(path, blocks.find(({ code }) => new RegExp(`export (async )?function\\*? ${name}\\b`).test(code)).code);
  return pathToFileURL(path).href;
}

export const recipe = (name) => import(recipeUrl(name));
