import { createRequire } from "node:module";
import type * as ScopeManager from "@typescript-eslint/scope-manager";
import type * as MagicString from "magic-string";
import type * as OxcParser from "oxc-parser";
import type * as Unplugin from "unplugin";

/** The packages that the plugin needs and the library does not. */
interface Peers {
  readonly unplugin: typeof Unplugin;
  readonly MagicString: typeof MagicString.default;
  readonly SourceMap: typeof MagicString.SourceMap;
  readonly parser: typeof OxcParser;
  readonly scopes: typeof ScopeManager;
}

// A static `import` of a missing package would fail before this module could say how to install it.
const load = createRequire(import.meta.url);

let peers: Peers | undefined;

/** Loads the peers synchronously, since a bundler config creates its plugins synchronously. */
export function loadPeers(): Peers {
  if (!peers) checkInstalled();
  return (peers ??= {
    unplugin: load("unplugin") as Peers["unplugin"],
    MagicString: (load("magic-string") as typeof MagicString).default,
    SourceMap: (load("magic-string") as typeof MagicString).SourceMap,
    parser: load("oxc-parser") as Peers["parser"],
    scopes: load("@typescript-eslint/scope-manager") as Peers["scopes"],
  });
}

/**
 * Checks the peers' versions, since only npm enforces peer ranges. Each range is `>=oldest`: with an upper bound, npm
 * would refuse to install the library in a project that uses a later major version of a peer.
 */
function checkInstalled(): void {
  const { peerDependencies } = load("stridewise/package.json") as { peerDependencies: Record<string, string> };
  const lacking = Object.entries(peerDependencies).flatMap(([name, range]) => {
    const oldest = range.slice(">=".length);
    const version = versionOf(name);
    if (version === undefined) return { need: name, install: name };
    const isOld = version.localeCompare(oldest, "en", { numeric: true }) < 0;
    return isOld ? { need: `${name} ${oldest} or later`, install: `${name}@latest` } : [];
  });
  if (lacking.length === 0) return;
  const manager = /^(pnpm|yarn|bun)\//.exec(process.env.npm_config_user_agent ?? "")?.[1];
  const command = [manager ? `${manager} add -D` : "npm install -D", ...lacking.map(({ install }) => install)];
  throw new Error(`stridewise/plugin needs ${lacking.map(({ need }) => need).join(", ")}; run: ${command.join(" ")}`);
}

function versionOf(name: string): string | undefined {
  try {
    return (load(`${name}/package.json`) as { version: string }).version;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "MODULE_NOT_FOUND") return undefined;
    // Only old releases hide their package.json.
    if (code === "ERR_PACKAGE_PATH_NOT_EXPORTED") return "0";
    throw error;
  }
}
