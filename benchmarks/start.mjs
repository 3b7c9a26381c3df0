// `npm run bench` starts here. This is plain JavaScript, because the packages may not be installed yet.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { findNode } from "../scripts/nodes.mjs";

const here = dirname(fileURLToPath(import.meta.url));
const root = dirname(here);
const outdir = join(here, ".build");

/** Runs a command with its output on stderr, which leaves stdout to the report. */
function run(command, cwd) {
  execSync(command, { cwd, stdio: ["ignore", 2, 2] });
}

function isInstalled([name, version]) {
  const manifest = join(here, "node_modules", name, "package.json");
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).version === version;
}

const { dependencies } = JSON.parse(readFileSync(join(here, "package.json"), "utf8"));
if (!Object.entries(dependencies).every(isInstalled)) run("npm ci", here);
if (!process.argv.some((flag) => ["--no-build", "--help", "--replay"].includes(flag))) {
  // Installing builds too, through `prepare`.
  run(existsSync(join(root, "node_modules")) ? "npm run build" : "npm ci", root);
}

try {
  process.env.NODE_24 = findNode(24);
} catch (error) {
  console.error(`bench: going on with this Node alone. ${error.message}`);
}

// Only strip the types. A loader's wrappers, or a bundler that turns `const` into `var`, would change the timings.
const { build } = await import("esbuild");
const sourcesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return [".build", "node_modules"].includes(entry.name) ? [] : sourcesIn(path);
    return /(?<!\.d)\.ts$/.test(path) ? [path] : [];
  });
await build({ entryPoints: sourcesIn(here), outdir, format: "esm", target: "node20" });

// With this link "stridewise" resolves as it does for a user: through the package's exports, to dist/.
const link = join(outdir, "node_modules", "stridewise");
mkdirSync(dirname(link), { recursive: true });
if (!existsSync(link)) symlinkSync(root, link, "junction");

// Without this empty tsconfig.json, Bun would follow the `paths` of ours and load lib/ instead of dist/.
writeFileSync(join(outdir, "tsconfig.json"), "{}");

await import("./.build/main.js");
