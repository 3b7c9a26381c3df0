// Writes the API reference into docs/api/. With --check it writes nothing, and fails if that folder is stale.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fromRoot, temporaryFolder } from "./files.ts";
import { generate } from "./reference/generate.ts";

const FOLDER = fromRoot("docs/api");

function readPages(folder: string): Map<string, string> {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return new Map(names.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

if (process.argv.includes("--check")) {
  const scratch = temporaryFolder();
  await generate(scratch);
  const [fresh, kept] = [readPages(scratch), readPages(FOLDER)];
  const stale = [...new Set([...fresh.keys(), ...kept.keys()])].filter((name) => fresh.get(name) !== kept.get(name));
  console.log(
    stale.length > 0 ? `Stale in docs/api/: ${stale.join(", ")}. Run npm run docs.` : "docs/api/ is current.",
  );
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  await generate(FOLDER);
}
