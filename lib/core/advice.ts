import type { Plan } from "./plan.js";

// Advice on what to write instead. It ends an error message that has already named the function, the parameter and the
// value.

/**
 * Text that begins with "; ". It is undefined in a production build, which empties every function of an `advice.ts`.
 */
export type Advice = string | undefined;

/** For a step's argument of the wrong type. An iterable suggests an uncurried call, such as `map(items, f)`. */
export function adviceOnArgument(name: string, parameter: string, value: unknown, isStep = true): Advice {
  if (!isStep) return "";
  if (typeof value === "string" && /^(key|predicate|f|\w+Key)$/.test(parameter) && isName(value)) {
    const arrow = `(item) => item.${value}`;
    return `; write ${TAKES_MORE.test(name) ? arrow : `${name}(${arrow})`}`;
  }
  if (Array.isArray(value) && parameter === "key" && value.length > 0 && value.length < 6 && value.every(isName))
    return `; write (item) => [${value.map((part) => `item.${part}`).join(", ")}]`;
  return Symbol.iterator in Object(value) ? `; write pipe(source, ${name}(${parameter}))` : "";
}

/** The operations whose key is one argument of several. */
const TAKES_MORE = /^(smallest|largest|fold|join|try|scan|rfold|reduce)|Concurrent$/;

function isName(value: unknown): value is string {
  return typeof value === "string" && /^[A-Za-z_$][\w$.]{0,47}$/.test(value);
}

/** For a count that is out of range. */
export function adviceOnNumber(value: number): Advice {
  return Number.isInteger(value) && value >= 2 ** 53 ? "; it must be under 2 ** 53" : "";
}

/** For a source that is not iterable. */
export function adviceOnSource(value: unknown): Advice {
  if (value === undefined) return "; for one that may be missing, write items ?? []";
  const members = Object(value) as { then?: unknown; next?: unknown };
  if (Symbol.asyncIterator in members) return '; use "stridewise/async"';
  if (typeof value === "function") {
    return /Generator/.test({}.toString.call(value))
      ? "; call it, as in pipe(numbers(), …)"
      : "; a stage needs a source, as in pipe(a, zip(b)) or pipe(items, map(f)); to join steps without one, use flow";
  }
  if (typeof value !== "object" || value === null) return "";
  if ("then" in members) return "; await it, as in pipe(await items, …)";
  if ("addListener" in members || "addEventListener" in members)
    return '; for its events, give events.on(emitter, name) of "node:events" to "stridewise/async"';
  return "next" in members ? "; write iter(iterator)" : "; write Object.entries(object) or Object.values(object)";
}

/** For a step that is not a function. */
export function adviceOnStep(value: unknown): Advice {
  if (!value) return "; for an optional step, write when(condition, step)";
  return Symbol.iterator in Object(value) || Symbol.asyncIterator in Object(value)
    ? "; to append a source, write chain(source)"
    : "";
}

/** For an operation such as `collect` that was called with no source. */
export function adviceOnCall(name: string): Advice {
  return `; write ${name}, not ${name}(), or for a source that may be missing, items ?? []`;
}

/** For a step's input that is not iterable. */
export function adviceOnInput({ name, isBare }: Plan, source: unknown): Advice {
  return isBare && source === undefined ? adviceOnCall(name) : adviceOnSource(source);
}

/** For an extra callback. If the operation takes no callback, `instead` names the operation that does. */
export function adviceOnExtra(name: string, instead?: string): Advice {
  if (instead) return `; for a callback, use ${instead}`;
  if (name.endsWith("With")) return "; for several comparators, write (x, y) => a(x, y) || b(x, y)";
  if (/^(sum|mean)By/.test(name)) return "; write one function that gives the number";
  // These compare keys as a Map does, where no two arrays are equal.
  const isByIdentity = /^(group|count|key|unique|dedup|chunk)By/.test(name);
  return `; for several keys, write (x) => ${isByIdentity ? "JSON.stringify([a(x), b(x)])" : "[a(x), b(x)]"}`;
}

/** For an `async` callback whose result would not be awaited. */
export function adviceOnAsync(name: string): Advice {
  return `; import ${name} and the steps after it from "stridewise/async"`;
}
