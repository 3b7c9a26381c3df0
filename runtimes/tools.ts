import { join } from "node:path";
import { buildSync } from "esbuild";
import { fromRoot } from "../scripts/files.ts";
import { project } from "../spec/package/installed.js";

/** The path of a file in one of this folder's packages. */
export function tool(path) {
  return fromRoot("runtimes/node_modules", path);
}

/** Puts a host and its checks into the user's project as one file, which imports the installed package. */
export function buildHost(name, target = "esnext") {
  const outfile = join(project(), `${name}.${target}.js`);
  buildSync({
    entryPoints: [fromRoot(`runtimes/hosts/${name}.ts`)],
    outfile,
    target,
    bundle: true,
    format: "esm",
    external: ["stridewise", "node:*"],
    loader: { ".jsonl": "text" },
    tsconfigRaw: {},
  });
  return outfile;
}
