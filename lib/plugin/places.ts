import { existsSync, readFileSync } from "node:fs";
import { pathOf, SCRIPT } from "./files.js";
import { findAlike } from "./likeness.js";
import type { PipelineReport } from "./options.js";
import type { Finding } from "./rewriting/analysis.js";
import { findPipelines } from "./rewriting/transform.js";

/**
 * Finds the position of each finding in the user's original file. Other plugins have already transformed `code`, and
 * may not have made source maps, so this searches the original file again.
 */
export function placeInSource(findings: readonly Finding[], code: string, file: string): PipelineReport[] {
  if (findings.length === 0) return [];
  const source = existsSync(file) ? readFileSync(file, "utf8") : code;
  const starts = source === code ? findings.map(({ start }) => start) : startsInSource(findings, code, source, file);
  const places = placesAt(starts, source);
  return findings.map(({ reason }, i) => ({ file, ...places.get(starts[i]!)!, fused: reason === undefined, reason }));
}

/** Returns one entry for a module that imports the library, but whose code the plugin never receives. */
export function placeOfImport(id: string, reason: string): PipelineReport[] {
  return placeInSource([{ start: 0, outline: "", reason }], '"stridewise"', pathOf(id));
}

/**
 * In a script, matches the findings to the original's by their steps, in order. In a component, or if the counts
 * differ, matches them by the surrounding words.
 */
function startsInSource(findings: readonly Finding[], code: string, source: string, file: string): number[] {
  const written = byOutline(SCRIPT.test(file) ? findPipelines(source, file) : []);
  const starts = new Map<Finding, number>();
  for (const [outline, group] of byOutline(findings)) {
    const originals = written.get(outline);
    if (originals?.length === group.length) group.forEach((finding, i) => starts.set(finding, originals[i]!.start));
  }
  const others = findings.filter((finding) => !starts.has(finding)).map(({ start }) => start);
  const alike = others.length > 0 ? findAlike(others, code, source) : undefined;
  return findings.map((finding) => starts.get(finding) ?? alike?.get(finding.start) ?? 0);
}

function byOutline(findings: readonly Finding[]): Map<string, Finding[]> {
  const groups = new Map<string, Finding[]>(findings.map(({ outline }) => [outline, []]));
  for (const finding of findings) groups.get(finding.outline)!.push(finding);
  return groups;
}

/** The line and column of each offset, in one pass over the text. An editor does not count a byte order mark. */
function placesAt(offsets: readonly number[], text: string): Map<number, { line: number; column: number }> {
  const lineStarts = [text.startsWith("\uFEFF") ? 1 : 0];
  for (const match of text.matchAll(/\r\n?|\n/g)) lineStarts.push(match.index + match[0].length);
  const places = new Map<number, { line: number; column: number }>();
  let line = 1;
  for (const offset of [...offsets].sort((a, b) => a - b)) {
    while ((lineStarts[line] ?? Infinity) <= offset) line++;
    places.set(offset, { line, column: Math.max(offset - lineStarts[line - 1]!, 0) + 1 });
  }
  return places;
}
