import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

export interface Size {
  library: string;
  imports: string;
  bytes: number;
  /** Ours have a target, in bytes. */
  limit?: number;
  /** Whether this is the library's way to map, filter, take and collect. */
  compared: boolean;
}

const PIPELINE = "{ pipe, map, filter, take, collect }";

const OURS: [imports: string, limit: number][] = [
  ["{ pipe }", 200],
  ["{ pipe, stepBy, collect }", 2200],
  [PIPELINE, 2200],
  ["*", 16_000],
];

const PEERS: [library: string, imports: string][] = [
  ["lazy.js", "{ default }"],
  ["remeda", "{ pipe, map, filter, take }"],
  ["@thi.ng/transducers", "{ transduce, comp, map, filter, take, push }"],
  ["iterare", "{ iterate }"],
  ["iteragain", "{ pipe, map, filter, take }"],
  ["iter-ops", "{ pipeSync, map, filter, take }"],
  ["iter-tools-es", "{ execPipe, map, filter, take, toArray }"],
  ["lfi", "{ pipe, map, filter, take, reduce, toArray }"],
  ["@fxts/core", "{ pipe, map, filter, take, toArray }"],
];

/** The bytes that some imports add to a browser bundle, minified and gzipped. */
export function bundleSize(library: string, imports: string): number {
  // The main file of lazy.js adds Node's streams to this one.
  const entry = library === "lazy.js" ? "lazy.js/lazy.js" : library;
  const { outputFiles } = buildSync({
    stdin: { contents: `export ${imports} from "${entry}";`, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    // Without this, the `paths` of tsconfig.json would lead to lib/ and not to dist/.
    tsconfigRaw: {},
  });
  return gzipSync(outputFiles.map(({ text }) => text).join(""), { level: 9 }).length;
}

export function measureSizes(): Size[] {
  return [
    ...OURS.map(([imports, limit]) => ({ library: "stridewise", imports, limit, compared: imports === PIPELINE })),
    ...PEERS.map(([library, imports]) => ({ library, imports, compared: true })),
  ].map((size) => ({ ...size, bytes: bundleSize(size.library, size.imports) }));
}
