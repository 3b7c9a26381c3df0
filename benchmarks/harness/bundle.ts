import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build, type Plugin } from "esbuild";

/** Bundles the browser file of lazy.js, because its main file also loads Node's streams. */
const LAZY_WITHOUT_STREAMS: Plugin = {
  name: "lazy-without-streams",
  setup(builder) {
    const path = fileURLToPath(import.meta.resolve("lazy.js/lazy.js"));
    builder.onResolve({ filter: /^lazy\.js$/ }, () => ({ path }));
  },
};

async function stridewisePlugin(): Promise<Plugin> {
  return (await import("stridewise/plugin")).default.esbuild() as Plugin;
}

/** Returns a minified production bundle for browsers. The imports in `contents` resolve from the folder above. */
export async function bundle(contents: string, withPlugin = false): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL("..", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    conditions: ["production", "module"],
    plugins: [LAZY_WITHOUT_STREAMS, ...(withPlugin ? [await stridewisePlugin()] : [])],
    write: false,
    logLevel: "silent",
    // Without this, the `paths` of tsconfig.json would lead to lib/ and not to dist/.
    tsconfigRaw: {},
  });
  return outputFiles.map(({ text }) => text).join("");
}

export function gzippedSize(text: string): number {
  return gzipSync(text, { level: 9 }).length;
}
