// esbuild reads a plugin's source map from a comment, and only from the last one. So a file's own map must be merged
// in.
import { readFile } from "node:fs/promises";
import { SourceMap as Tracer, type SourceMapPayload, type SourceMapping } from "node:module";
import { pathToFileURL } from "node:url";
import type { SourceMap, SourceMapSegment } from "magic-string";
import { loadPeers } from "../peers.js";

/** Returns the rewritten code with an inline map to the file, or to the sources from which the file was compiled. */
export async function withInlineMap(
  { code, map }: { code: string; map: SourceMap },
  original: string,
  path: string,
): Promise<string> {
  const address = [...original.matchAll(/^\/[/*][#@] sourceMappingURL=(\S+?)(?:\s|\*\/|$)/gm)].at(-1)?.[1];
  // Packages often name a map that they do not ship.
  const traced = address && (await traceThrough(address, path, code, map).catch(() => undefined));
  return `${code}\n//# sourceMappingURL=${(traced || map).toUrl()}`;
}

async function traceThrough(address: string, path: string, code: string, map: SourceMap): Promise<SourceMap> {
  const url = new URL(address, pathToFileURL(path));
  const isInline = url.protocol === "data:";
  const payload = JSON.parse(
    isInline ? await (await fetch(url)).text() : await readFile(url, "utf8"),
  ) as SourceMapPayload;
  const [ours, theirs] = [new Tracer(map as unknown as SourceMapPayload), new Tracer(payload)];
  const indices = new Map(payload.sources.map((source, index) => [source, index]));

  const mappings = code.split("\n").map((text, line) =>
    [...text.matchAll(/[\w$]+|\S/g)].map(({ index: column }): SourceMapSegment => {
      const compiled = entryAt(ours, line, column);
      const written = compiled && entryAt(theirs, compiled.originalLine, compiled.originalColumn);
      if (!written) return [column];
      return [column, indices.get(written.originalSource)!, written.originalLine, written.originalColumn];
    }),
  );
  const root = payload.sourceRoot ? payload.sourceRoot.replace(/\/?$/, "/") : "";
  const sources = payload.sources.map((source) => new URL(root + source, isInline ? pathToFileURL(path) : url).href);
  return new (loadPeers().SourceMap)({
    file: "",
    sources,
    sourcesContent: payload.sourcesContent,
    names: [],
    mappings,
  });
}

/** If a line has no entry, Node returns one from an earlier line, which must be ignored. */
function entryAt(tracer: Tracer, line: number, column: number): SourceMapping | undefined {
  const entry = tracer.findEntry(line, column) as SourceMapping;
  return entry.generatedLine === line && entry.originalSource !== undefined ? entry : undefined;
}
