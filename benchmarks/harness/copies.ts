import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import * as callbacks from "../workloads/callbacks.js";
import { WORKLOADS } from "../workloads/catalogue.js";

/**
 * An application has many pipelines of each shape. With one, an engine would inline its callbacks into any library whose
 * call sites happen to see nothing else.
 */
export const COPIES = 6;

const BUILD = new URL("../", import.meta.url);
const IMPORTS = /^import\b[^;]*;$/gm;
/** A callback's name, unless it is a property's key. */
const CALLBACKS = new RegExp(`\\b(?:${Object.keys(callbacks).join("|")})\\b(?!:)`, "g");
/** Every callback has a parameter of one of these names. */
const PARAMETERS = /(?<![.\w])(?:n|total|user|order)\b/g;

export function folderOf(task: string, copy: number): URL {
  return new URL(`copies/${task}/${copy}/`, BUILD);
}

/** Writes the copies of the libraries' solutions from which the tasks run, each with callbacks of its own. */
export function writeCopies(): void {
  const files = ["libraries/", "libraries/varied/", "workloads/"].flatMap((folder) =>
    readdirSync(new URL(folder, BUILD))
      .filter((name) => name.endsWith(".js"))
      .map((name) => [folder + name, readFileSync(new URL(folder + name, BUILD), "utf8")] as const),
  );
  for (const [index, task] of [...new Set(WORKLOADS.map(({ task }) => task))].entries()) {
    for (let copy = 0; copy < COPIES; copy++) {
      const folder = folderOf(task, copy);
      const suffix = task === "sameText" ? `${index}` : `${index}_${copy}`;
      for (const each of ["libraries/varied", "workloads"]) mkdirSync(new URL(each, folder), { recursive: true });
      for (const [path, text] of files) {
        writeFileSync(new URL(path, folder), path.startsWith("libraries/") ? withOwnCallbacks(text, suffix) : text);
      }
    }
  }
}

/** Pastes the callbacks in, and renames their parameters so that no other copy has the same text. */
function withOwnCallbacks(text: string, suffix: string): string {
  const imports = text.match(IMPORTS) ?? [];
  const body = text
    .replace(IMPORTS, "")
    .replace(CALLBACKS, (name) => `(${String(callbacks[name as keyof typeof callbacks])})`)
    .replace(PARAMETERS, (name) => name + suffix);
  return [...imports, body].join("\n");
}
