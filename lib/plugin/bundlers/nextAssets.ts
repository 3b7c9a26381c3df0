// Turbopack also runs loaders on a script that it only copies, as for `new URL("./sample.js", import.meta.url)`, and
// does not tell the loader. The referring file is loaded first, so we mark the script there with a query. The final URL
// omits that query.
import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { loadPeers } from "../peers.js";

/** This is also used as a rule's condition, where Turbopack does not support lookbehind. */
export const SCRIPT_URL = /new\s+URL\(\s*["'`]([^"'`]+\.[cm]?[jt]sx?)(["'`]\s*,\s*import\.meta)/;

/** Excludes workers, whose scripts are bundled and so should be rewritten. */
const ASSET_URL = new RegExp(`(?<!(?:Worker|\\.register)\\(\\s*)${SCRIPT_URL.source}`, "g");

/** Adds "?url" to the assets that use the library. Calls `watch` with each file that it reads to decide that. */
export function markAssets(code: string, file: string, watch: (path: string) => void): string {
  return code.replace(ASSET_URL, (text, specifier: string, rest: string, start: number) => {
    const path = resolve(dirname(file), specifier);
    if (!existsSync(path) || !isCode(start + text.length, code, file)) return text;
    watch(path);
    return readFileSync(path, "utf8").includes("stridewise") ? `${text.slice(0, -rest.length)}?url${rest}` : text;
  });
}

/** Whether the `import.meta` that ends at `end` is code, and not part of a string. */
function isCode(end: number, code: string, file: string): boolean {
  const { module } = loadPeers().parser.parseSync(file, code, { lang: /\.[cm]?ts$/.test(file) ? "ts" : "tsx" });
  return module.importMetas.some((span) => span.end === end);
}
