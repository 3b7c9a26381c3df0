import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fromRoot, temporaryFolder } from "../../scripts/files.ts";
import { blocksIn } from "./snippets.js";

let folder;

/** Finds the code block in the docs that exports `name`, writes it to a module, and returns the module's URL. */
export function recipeUrl(name) {
  const blocks = ["files", "paging", "recipes"].flatMap((page) =>
    blocksIn(readFileSync(fromRoot(`docs/${page}.md`), "utf8")),
  );
  // The file must be inside the project, so that its imports resolve.
  const path = join((folder ??= temporaryFolder(fromRoot(".build"))), `${name}.mts`);
  writeFileSync(path, blocks.find(({ code }) => new RegExp(`export (async )?function\\*? ${name}\\b`).test(code)).code);
  return pathToFileURL(path).href;
}

export const recipe = (name) => import(recipeUrl(name));
