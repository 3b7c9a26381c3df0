import type MagicString from "magic-string";
import type { ImportDeclaration, Span } from "oxc-parser";

/** The changes to one module's text. It replaces only what lies between a user's expressions, and never one of those. */
export class Edits {
  private readonly replaced: Span[] = [];

  constructor(readonly text: MagicString) {}

  replace(start: number, end: number, replacement: string): void {
    this.replaced.push({ start, end });
    // `return(pipe)(…)` must not become one word.
    const gap = /[\w$]/.test(this.text.original.charAt(start - 1)) && /^[\w$]/.test(replacement) ? " " : "";
    // Bun takes no source map from a plugin, so each line keeps its number. The breaks go where they end no statement.
    const breaks = this.text.original.slice(start, end).replaceAll(/[^\n]/g, "");
    this.text.update(start, end, gap + replacement.replace(/(?<=[(,])|(?=\))|$/, breaks));
  }

  /** Replaces all of `whole` but the spans among `pieces`, which are in order, by the texts between those. */
  rewrite(whole: Span, pieces: readonly (Span | string)[]): void {
    let [start, text] = [whole.start, ""];
    for (const piece of [...pieces, { start: whole.end, end: whole.end }]) {
      if (typeof piece === "string") text += piece;
      else {
        if (start < piece.start) this.replace(start, piece.start, text);
        else this.text.prependRight(start, text);
        [start, text] = [piece.end, ""];
      }
    }
  }

  isGone({ start, end }: Span): boolean {
    return this.replaced.some((span) => span.start <= start && end <= span.end);
  }

  /** Takes some names out of an import, and the import itself if it has no other. */
  removeNames(declaration: ImportDeclaration, names: ReadonlySet<string>): void {
    const { specifiers, start, end } = declaration;
    const kept = specifiers.filter(({ local }) => !names.has(local.name));
    if (kept.length === specifiers.length) return;
    // The semicolon still parts the statements around it.
    if (kept.length === 0) this.replace(start, end, ";");
    else if (specifiers.every(({ type }) => type === "ImportSpecifier")) {
      const list = kept.map((specifier) => this.text.original.slice(specifier.start, specifier.end));
      this.replace(specifiers[0]!.start, specifiers.at(-1)!.end, list.join(", "));
    }
  }
}
