// Updates the lists of fused operations, and writes the API reference into docs/api/. With --check it writes nothing,
// and fails if either is stale.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fromRoot, temporaryFolder } from "./files.ts";
import { withFusedLists } from "./reference/fusedLists.ts";
import { generate } from "./reference/generate.ts";

const FOLDER = fromRoot("docs/api");

function readPages(folder: string): Map<string, string> {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return new Map(names.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

const staleLists = [...(await withFusedLists())].filter(
  ([path, text]) => text !== readFileSync(fromRoot(path), "utf8"),
);

if (process.argv.includes("--check")) {
  const scratch = temporaryFolder();
  await generate(scratch);
  const [fresh, kept] = [readPages(scratch), readPages(FOLDER)];
  const pages = [...new Set([...fresh.keys(), ...kept.keys()])].filter((name) => fresh.get(name) !== kept.get(name));
  const stale = [...staleLists.map(([path]) => path), ...pages.map((name) => `docs/api/${name}`)];
  console.log(stale.length > 0 ? `Stale: ${stale.join(", ")}. Run npm run docs.` : "The generated docs are current.");
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  // The lists come first, since the reference quotes one of them.
  for (const [path, text] of staleLists) writeFileSync(fromRoot(path), text);
  await generate(FOLDER);
}
