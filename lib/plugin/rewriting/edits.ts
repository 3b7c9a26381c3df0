import type MagicString from "magic-string";
import type { ImportDeclaration, Span } from "oxc-parser";

/** The changes to one module's text. They replace only the text between a user's expressions, never the expressions. */
export class Edits {
  private readonly changes: (readonly [at: number, apply: (text: MagicString) => void])[] = [];

  constructor(private readonly code: string) {}

  replace({ start, end }: Span, replacement: string): void {
    // Bun accepts no source map from a plugin, so each line must keep its number.
    const breaks = this.code.slice(start, end).replaceAll(/[^\n]/g, "");
    this.changes.push([
      start,
      (text) => text.update(start, end, this.gapAt(start) + replacement.replace(/\)?$/, `${breaks}$&`)),
    ]);
  }

  /** If two wraps start at the same position, the later one goes outside. */
  wrap({ start, end }: Span, before: string, after = ")"): void {
    this.changes.push([start, (text) => text.prependRight(start, this.gapAt(start) + before)]);
    if (after) this.changes.push([end, (text) => text.prependLeft(end, after)]);
  }

  /** Replaces `outer` with `inner` in parentheses. */
  unwrap(outer: Span, inner: Span): void {
    this.replace({ start: outer.start, end: inner.start }, "(");
    this.replace({ start: inner.end, end: outer.end }, ")");
  }

  /** Removes names from an import, or the whole import if no name is left. */
  removeNames(declaration: ImportDeclaration, names: ReadonlySet<string>): void {
    const { specifiers } = declaration;
    const kept = specifiers.filter(({ local }) => !names.has(local.name));
    if (kept.length === specifiers.length) return;
    // The semicolon keeps the surrounding statements separate.
    if (kept.length === 0) this.replace(declaration, ";");
    else if (specifiers.every(({ type }) => type === "ImportSpecifier")) {
      const list = kept.map(({ start, end }) => this.code.slice(start, end));
      this.replace({ start: specifiers[0]!.start, end: specifiers.at(-1)!.end }, list.join(", "));
    }
  }

  /** Applies the changes in text order, since magic-string searches for each position from the previous one. */
  applyTo(text: MagicString): void {
    for (const [, apply] of this.changes.sort(([a], [b]) => a - b)) apply(text);
  }

  /** `return(pipe)(…)` must not become one word. */
  private gapAt(start: number): string {
    return /[\w$]/.test(this.code.charAt(start - 1)) ? " " : "";
  }
}
