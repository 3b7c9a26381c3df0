// Puts the helpers into the output of webpack and Rspack, whatever is external.
import { isInternal } from "./helpers.js";

interface Import {
  readonly context: string;
  readonly request: string;
  readonly originalRequest?: string;
}

type Answer = (error?: null, external?: string) => unknown;

/** The newer form of a function's arguments, and the older. */
type Question = [Import, Answer] | [context: string, request: string, Answer];

/** Keeps the rules of `externals` that can match a path, or "#advice/…", from the helpers. */
export function guarded(rule: unknown): unknown {
  if (Array.isArray(rule)) return rule.map(guarded);
  if (rule instanceof RegExp) {
    return guarded(({ request, originalRequest = request }: Import, answer: Answer) => {
      answer(null, request.match(rule) || originalRequest.match(rule) ? originalRequest : undefined);
    });
  }
  if (typeof rule !== "function") return withGuardedLayers(rule);
  // Both bundlers tell a function's form by its `length`, which a proxy keeps.
  return new Proxy(rule, {
    apply(_rule, self, question: Question): unknown {
      const [first, second] = question;
      const { context, request } = typeof first === "string" ? { context: first, request: second as string } : first;
      if (!isInternal(request, `${context}/`)) return Reflect.apply(rule, self, question);
      return (question.at(-1) as Answer)();
    },
  });
}

function withGuardedLayers(rule: unknown): unknown {
  const { byLayer } = Object(rule) as { byLayer?: object | ((layer: unknown) => unknown) };
  if (!byLayer) return rule;
  return {
    ...(rule as object),
    byLayer:
      typeof byLayer === "function"
        ? (layer: unknown) => guarded(byLayer(layer))
        : Object.fromEntries(Object.entries(byLayer).map(([layer, rules]) => [layer, guarded(rules)])),
  };
}
