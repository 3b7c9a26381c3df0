import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import * as callbacks from "../workloads/callbacks.js";
import { tasksOf, type Suite } from "./suites.js";

const BUILD = new URL("../", import.meta.url);
const IMPORTS = /^import\b[^;]*;$/gm;
/** Matches the name of a shared callback, except where it is used as a property name. */
const CALLBACKS = new RegExp(`(?<!\\.)\\b(?:${Object.keys(callbacks).join("|")})\\b(?!:)`, "g");
/** The parameter names that each copy renames. A callback that uses none of them has the same text in every copy. */
const PARAMETERS = /(?<![.\w\\])(?:n|total|user|order|word|letter)\b/g;

/** Returns the file that holds one copy of a library's solution to a task. */
export function fileOf(suite: Suite, library: string, task: string, copy: number): URL {
  return new URL(`${suite.folders[0]}${library}.js`, folderOf(suite.copySetOf(task), copy));
}

function folderOf(copySet: string, copy: number): URL {
  return new URL(`copies/${copySet}/${copy}/`, BUILD);
}

/** Writes the copies of the libraries' solutions that the tasks run from. Each copy has its own callbacks. */
export function writeCopies(suite: Suite): void {
  const folders = [...suite.folders, "workloads/"];
  const files = folders.flatMap((folder) =>
    readdirSync(new URL(folder, BUILD))
      .filter((name) => name.endsWith(".js"))
      .map((name) => [folder + name, readFileSync(new URL(folder + name, BUILD), "utf8")] as const),
  );
  for (const [index, copySet] of [...new Set(tasksOf(suite).map(suite.copySetOf))].entries()) {
    for (let copy = 0; copy < suite.copies; copy++) {
      const folder = folderOf(copySet, copy);
      const suffix = copySet === "sameText" ? `${index}` : `${index}_${copy}`;
      for (const each of folders) mkdirSync(new URL(each, folder), { recursive: true });
      for (const [path, text] of files) {
        const own = path.startsWith("libraries/")
          ? withOwnCallbacks(suite.rewrite?.(text, copySet) ?? text, suffix)
          : text;
        writeFileSync(new URL(path, folder), own);
      }
    }
  }
}

/** Inlines the shared callbacks, and adds `suffix` to their parameters' names to make their source text distinct. */
function withOwnCallbacks(text: string, suffix: string): string {
  const imports = text.match(IMPORTS) ?? [];
  const body = text
    .replace(IMPORTS, "")
    .replace(CALLBACKS, (name) => `(${String(callbacks[name as keyof typeof callbacks])})`)
    .replace(PARAMETERS, (name) => name + suffix);
  return [...imports, body].join("\n");
}
