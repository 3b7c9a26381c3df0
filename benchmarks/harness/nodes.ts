import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

export interface NodeBinary {
  path: string;
  version: string;
  major: number;
}

/** Node, or Bun in its place. */
export interface Runtime extends NodeBinary {
  /** Its name on the command line. */
  id: string;
  label: string;
  isNode: boolean;
}

function versionOf(path: string): string {
  return execFileSync(path, ["--version"], { encoding: "utf8" }).trim().replace(/^v/, "");
}

/** The Node that runs this script, then the Node 24 that start.mjs has found, where that is another. */
export function findNodes(): Runtime[] {
  return [process.execPath, process.env.NODE_24]
    .filter((path) => path !== undefined)
    .map((path) => {
      const version = versionOf(path);
      const major = parseInt(version);
      return { path, version, major, id: String(major), label: `Node ${major}`, isNode: true };
    })
    .filter((node, index, nodes) => nodes.findIndex(({ major }) => major === node.major) === index);
}

/** The Nodes, then Bun if `npm run test:runtimes` has installed it. */
export function findRuntimes(): Runtime[] {
  const path = fileURLToPath(new URL("../../../runtimes/node_modules/.bin/bun", import.meta.url));
  if (!existsSync(path)) return findNodes();
  // It has all that the newest Node has of what the libraries need.
  return [...findNodes(), { path, version: versionOf(path), major: Infinity, id: "bun", label: "Bun", isNode: false }];
}
