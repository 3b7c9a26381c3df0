// For Rspack too.
import { isInternal } from "./helpers.js";

interface Import {
  readonly context: string;
  readonly request: string;
  readonly contextInfo: { readonly issuer: string };
}

/** Keeps the rules of `externals` that can match a path, or "#advice/…", from the helpers. */
export function guardExternals({ options }: { options: { externals?: unknown } }): void {
  if (!options.externals) return;
  options.externals = [options.externals].flat().map((rule) => {
    if (!(rule instanceof RegExp) && typeof rule !== "function") return rule;
    return (imported: Import, answer: unknown): unknown => {
      const { context, request, contextInfo } = imported;
      if (isInternal(request, contextInfo.issuer)) return Promise.resolve();
      if (rule instanceof RegExp) return Promise.resolve(request.match(rule) ? request : undefined);
      // webpack tells the older form of the function by its number of parameters.
      return Reflect.apply(rule, undefined, rule.length === 3 ? [context, request, answer] : [imported, answer]);
    };
  });
}
