// Turbopack also runs a loader on a script that it only copies, as for `new URL("./sample.js", import.meta.url)`, and
// does not say so. The file that refers to it is loaded first, and can tell by a query, which the address does not keep.
import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { loadPeers } from "../peers.js";

/** It is also a rule's condition, in which Turbopack takes no lookbehind. */
export const SCRIPT_URL = /new\s+URL\(\s*["'`]([^"'`]+\.[cm]?[jt]sx?)(["'`]\s*,\s*import\.meta)/;

/** A worker's script is bundled, so it needs its loops. */
const ASSET_URL = new RegExp(`(?<!(?:Worker|\\.register)\\(\\s*)${SCRIPT_URL.source}`, "g");

/** Adds "?url" to the assets that use the library. `watch` gets each file on which that depends. */
export function markAssets(code: string, file: string, watch: (path: string) => void): string {
  return code.replace(ASSET_URL, (text, specifier: string, rest: string, start: number) => {
    const path = resolve(dirname(file), specifier);
    if (!existsSync(path) || !isCode(start + text.length, code, file)) return text;
    watch(path);
    return readFileSync(path, "utf8").includes("stridewise") ? `${text.slice(0, -rest.length)}?url${rest}` : text;
  });
}

/** Whether the `import.meta` that ends here is real, and not in a string. */
function isCode(end: number, code: string, file: string): boolean {
  const { module } = loadPeers().parser.parseSync(file, code, { lang: /\.[cm]?ts$/.test(file) ? "ts" : "tsx" });
  return module.importMetas.some((span) => span.end === end);
}
