import type MagicString from "magic-string";
import type { ImportDeclaration, Span } from "oxc-parser";

/** The changes to one module's text. It replaces only what lies between a user's expressions, and never one of those. */
export class Edits {
  private readonly changes: (readonly [at: number, apply: (text: MagicString) => void])[] = [];

  constructor(private readonly code: string) {}

  replace({ start, end }: Span, replacement: string): void {
    // Bun takes no source map from a plugin, so each line keeps its number.
    const breaks = this.code.slice(start, end).replaceAll(/[^\n]/g, "");
    this.changes.push([
      start,
      (text) => text.update(start, end, this.gapAt(start) + replacement.replace(/\)?$/, `${breaks}$&`)),
    ]);
  }

  /** Of two that start at one place, the later is the outer. */
  wrap({ start, end }: Span, before: string, after = ")"): void {
    this.changes.push([start, (text) => text.prependRight(start, this.gapAt(start) + before)]);
    if (after) this.changes.push([end, (text) => text.prependLeft(end, after)]);
  }

  /** Leaves of `outer` only `inner`, in parentheses. */
  unwrap(outer: Span, inner: Span): void {
    this.replace({ start: outer.start, end: inner.start }, "(");
    this.replace({ start: inner.end, end: outer.end }, ")");
  }

  /** Takes some names out of an import, and the import itself if it has no other. */
  removeNames(declaration: ImportDeclaration, names: ReadonlySet<string>): void {
    const { specifiers } = declaration;
    const kept = specifiers.filter(({ local }) => !names.has(local.name));
    if (kept.length === specifiers.length) return;
    // The semicolon still parts the statements around it.
    if (kept.length === 0) this.replace(declaration, ";");
    else if (specifiers.every(({ type }) => type === "ImportSpecifier")) {
      const list = kept.map(({ start, end }) => this.code.slice(start, end));
      this.replace({ start: specifiers[0]!.start, end: specifiers.at(-1)!.end }, list.join(", "));
    }
  }

  /** From first to last, since magic-string searches for each place from the one before. */
  applyTo(text: MagicString): void {
    for (const [, apply] of this.changes.sort(([a], [b]) => a - b)) apply(text);
  }

  /** `return(pipe)(…)` must not become one word. */
  private gapAt(start: number): string {
    return /[\w$]/.test(this.code.charAt(start - 1)) ? " " : "";
  }
}
