import type { Spellings } from "../lines/readSettings.js";

/**
 * Matches `\u` escapes in runs, to keep surrogate pairs whole. Any other backslash consumes the next character, so
 * `\\u0041` is not read as a `\u` escape.
 */
const ESCAPES = /(?:\\u[\da-fA-F]{4})+|\\./g;

/** Characters with a short escape, such as `\n`. The search text may contain such an escape, or start inside one. */
const SHORT_ESCAPED = '"\\\b\f\n\r\t';

/**
 * JSON can escape any character, as in `\u00fc` or `\/`. A line matches if it includes `text` as written, or after
 * those escapes are normalised.
 */
export function spellingsOf(text: string): Spellings {
  const units = new Set((text + SHORT_ESCAPED).split("").map((unit) => unit.charCodeAt(0)));
  return {
    signs: text.includes("/") ? [text, "\\/"] : [text],
    units,
    areIn: (line) => line.includes(text) || (line.includes("\\") && line.replace(ESCAPES, respell).includes(text)),
  };
}

/** Normalises escapes to what `JSON.stringify` would write. */
function respell(escapes: string): string {
  if (escapes.length > 2) return JSON.stringify(JSON.parse(`"${escapes}"`)).slice(1, -1);
  return escapes === "\\/" ? "/" : escapes;
}
