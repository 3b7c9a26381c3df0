import { existsSync, readFileSync } from "node:fs";
import { SCRIPT } from "./files.js";
import type { PipelineReport } from "./options.js";
import { findPipelines, type FoundPipeline } from "./rewriting/transform.js";

/**
 * Gives each finding its place in the file that the user wrote. `code` has been through the other plugins, which move
 * things and make source maps only if asked. So the file is searched again, for the pipelines with the same steps.
 */
export function placeInSource(findings: readonly FoundPipeline[], code: string, file: string): PipelineReport[] {
  const source = findings.length > 0 && existsSync(file) ? readFileSync(file, "utf8") : code;
  const originals = source === code ? [...findings] : findInSource(source, file);
  return findings.map(({ start, outline, reason }) => {
    const index = originals.findIndex((original) => original.outline === outline);
    const [original] = index < 0 ? [] : originals.splice(index, 1);
    const lines = (original ? source.slice(0, original.start) : code.slice(0, start)).split(/\r\n?|\n/);
    return { file, line: lines.length, column: lines.at(-1)!.length + 1, fused: reason === undefined, reason };
  });
}

function findInSource(source: string, file: string): FoundPipeline[] {
  if (SCRIPT.test(file)) return findPipelines(source, file);
  // All but a component's scripts becomes spaces, so that they keep their places.
  const markup = /(?:^|<\/script>).*?(?:<script\b(?:"[^"]*"|[^">])*>|$)/gs;
  const scripts = source.replace(markup, (text) => " ".repeat(text.length));
  return findPipelines(scripts, /\blang=["']?[jt]sx/.test(source) ? "component.tsx" : "component.ts");
}
