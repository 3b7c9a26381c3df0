import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

export interface Size {
  library: string;
  imports: string;
  bytes: number;
  /** Some of ours have a target, in bytes. */
  limit?: number;
  /** Whether this is the library's way to map, filter, take and collect. */
  compared: boolean;
}

const PIPELINE = "{ pipe, map, filter, take, collect }";

const OURS: [library: string, imports: string, limit?: number][] = [
  ["stridewise", "{ pipe }", 300],
  ["stridewise", PIPELINE, 3000],
  ["stridewise", "*"],
  ["stridewise/async", PIPELINE],
  ["stridewise/compile", "{ autoCompile }"],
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

/** The bytes that some imports add to a production bundle for browsers, minified and gzipped. */
export function bundleSize(library: string, imports: string): number {
  // The main file of lazy.js adds Node's streams to this one.
  const entry = library === "lazy.js" ? "lazy.js/lazy.js" : library;
  const { outputFiles } = buildSync({
    stdin: { contents: `export ${imports} from "${entry}";`, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    minify: true,
    format: "esm",
    conditions: ["production", "module"],
    write: false,
    // Without this, the `paths` of tsconfig.json would lead to lib/ and not to dist/.
    tsconfigRaw: {},
  });
  return gzipSync(outputFiles.map(({ text }) => text).join(""), { level: 9 }).length;
}

export function measureSizes(): Size[] {
  return [
    ...OURS.map(([library, imports, limit]) => ({
      library,
      imports,
      limit,
      compared: library === "stridewise" && imports === PIPELINE,
    })),
    ...PEERS.map(([library, imports]) => ({ library, imports, compared: true })),
  ].map((size) => ({ ...size, bytes: bundleSize(size.library, size.imports) }));
}
