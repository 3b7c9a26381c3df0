import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/**
 * The bytes that some imports add to a production build: bundled and minified by esbuild, then gzipped.
 *
 * @param names The exports to import, or `"*"` for all.
 * @param project A folder from which `specifier` resolves. From this repository's root, "stridewise" is dist/.
 */
export function bundleSize(specifier: string, names: readonly string[] | "*", project: string): number {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export ${names === "*" ? "*" : `{ ${names.join(", ")} }`} from "${specifier}";`,
      resolveDir: project,
    },
    // Without this, the `paths` of tsconfig.json would lead to lib/.
    tsconfigRaw: {},
    conditions: ["production"],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0]!.contents, { level: 9 }).length;
}
