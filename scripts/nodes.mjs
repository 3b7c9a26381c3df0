// This is plain JavaScript, since the benchmark imports it before any package is installed.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * Returns the path of a Node with this major version. It tries `NODE_<major>`, then the running Node, then
 * conda-forge's build, which micromamba installs in .build/ on first use.
 */
export function findNode(major) {
  const variable = `NODE_${major}`;
  if (process.env[variable]) return process.env[variable];
  if (parseInt(process.versions.node) === major) return process.execPath;
  const prefix = fileURLToPath(new URL(`../.build/node-${major}`, import.meta.url));
  const path = join(prefix, process.platform === "win32" ? "node.exe" : "bin/node");
  if (existsSync(path)) return path;
  const args = ["create", "--yes", "--quiet", "--prefix", prefix, "--channel", "conda-forge", `nodejs=${major}`];
  const { status, error } = spawnSync("micromamba", args, { stdio: ["ignore", 2, 2] });
  if (status === 0) return path;
  const advice = error ? ", or install micromamba, which then fetches one" : "; micromamba could not fetch one";
  throw new Error(`Node ${major} is needed: set ${variable} to its path${advice}`, { cause: error });
}
