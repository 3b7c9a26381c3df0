import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export interface NodeBinary {
  path: string;
  version: string;
  major: number;
}

/** Node, Bun or Chromium. */
export interface Runtime extends NodeBinary {
  /** Its name on the command line. */
  id: string;
  label: string;
  isNode: boolean;
  isBrowser?: boolean;
}

function versionOf(path: string): string {
  return execFileSync(path, ["--version"], { encoding: "utf8", stdio: "pipe" }).replace(/^\D*([\d.]+).*/s, "$1");
}

/** Returns the running Node, then the Node 24 that start.mjs found, unless they have the same major version. */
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

const TOOLS = new URL("../../../runtimes/node_modules/", import.meta.url);

export const PLAYWRIGHT = new URL("playwright-core/index.mjs", TOOLS);

/** Returns the Nodes, then Bun and Chromium if found. Both need the packages that `npm run test:runtimes` installs. */
export function findRuntimes(): Runtime[] {
  const bun = fileURLToPath(new URL(".bin/bun", TOOLS));
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const chromium = existsSync(PLAYWRIGHT) ? (process.env.CHROMIUM ?? onPath.find(existsSync)) : undefined;
  return [
    ...findNodes(),
    ...(existsSync(bun) ? [otherThanNode("Bun", bun)] : []),
    ...(chromium ? [{ ...otherThanNode("Chromium", chromium), isBrowser: true }] : []),
  ];
}

/** `major` is infinite, because Bun and Chromium have every feature for which a library needs a newer Node. */
function otherThanNode(label: string, path: string): Runtime {
  return { path, version: versionOf(path), major: Infinity, id: label.toLowerCase(), label, isNode: false };
}
