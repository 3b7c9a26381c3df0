import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export function fromRoot(...parts: string[]): string {
  return join(ROOT, ...parts);
}

/** Lists the matching files in and below a folder of the project, as sorted paths from the root. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  if (!existsSync(fromRoot(folder))) return [];
  return readdirSync(fromRoot(folder), { recursive: true, encoding: "utf8" })
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .filter((path) => pattern.test(path))
    .sort();
}

/** Creates an empty folder, which is deleted when the process exits. */
export function temporaryFolder(parent = tmpdir()): string {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "stridewise-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
