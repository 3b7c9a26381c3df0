import type { Advice } from "../core/advice.js";

/** What to write in place of a value that natural order cannot compare. */
export function adviceOnUnordered(name: string, value: unknown): Advice {
  if (typeof value === "function") return "; call it";
  if ("then" in Object(value)) return '; await it, in a key of "stridewise/async"';
  if (/By$|^join/.test(name)) return "; return a field, as in (item) => item.name, or an array of fields";
  if (/^(smallest|largest)$/.test(name)) return `; write ${name}By(k, (item) => item.name)`;
  if (/^(cmp|[lg][te])$/.test(name)) return "; write cmpWith(other, compare)";
  return name === "merger" ? "; write merger(sources, compare)" : `; write ${name}By((item) => item.name)`;
}

/** Advice for keys of which some would be compared as numbers and others as text. */
export function adviceOnNumerals(name: string): Advice {
  const other = /^(join|merger)/.test(name)
    ? "pass a compare"
    : `use ${/^[lg][te]$/.test(name) ? "cmp" : name.replace(/By$/, "")}With`;
  return `; convert every key with Number or String, or ${other}`;
}
