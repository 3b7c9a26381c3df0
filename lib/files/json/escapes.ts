import type { Spellings } from "../lines/readSettings.js";

/** A run of `\u` escapes keeps a surrogate pair whole. Any other backslash takes the character after it, as in `\\u0041`. */
const ESCAPES = /(?:\\u[\da-fA-F]{4})+|\\./g;

/** These have a short escape, such as `\n`, which `text` may hold or start in. */
const SHORT_ESCAPED = '"\\\b\f\n\r\t';

/** JSON can spell any character as `\u00fc`, and a slash as `\/`. A line holds `text` also if it does without those. */
export function spellingsOf(text: string): Spellings {
  const units = new Set((text + SHORT_ESCAPED).split("").map((unit) => unit.charCodeAt(0)));
  return {
    signs: text.includes("/") ? [text, "\\/"] : [text],
    units,
    areIn: (line) => line.includes(text) || (line.includes("\\") && line.replace(ESCAPES, respell).includes(text)),
  };
}

/** Spells escapes as `JSON.stringify` would. */
function respell(escapes: string): string {
  if (escapes.length > 2) return JSON.stringify(JSON.parse(`"${escapes}"`)).slice(1, -1);
  return escapes === "\\/" ? "/" : escapes;
}
