// Keeps the helpers in the output of webpack and Rspack, whatever the config marks as external.
import { isInternal } from "./helpers.js";

interface Import {
  readonly context: string;
  readonly request: string;
  readonly originalRequest?: string;
}

type Answer = (error?: null, external?: string) => unknown;

/** The arguments of an `externals` function, in the newer form and the older one. */
type Question = [Import, Answer] | [context: string, request: string, Answer];

/** Wraps the `externals` rules that can match a path or "#advice/…", so that they never match the helpers. */
export function guarded(rule: unknown): unknown {
  if (Array.isArray(rule)) return rule.map(guarded);
  if (rule instanceof RegExp) {
    return guarded(({ request, originalRequest = request }: Import, answer: Answer) => {
      answer(null, request.match(rule) || originalRequest.match(rule) ? originalRequest : undefined);
    });
  }
  if (typeof rule !== "function") return withGuardedLayers(rule);
  // Both bundlers detect a function's form from its `length`, which a proxy preserves.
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
