import type { Spellings } from "../lines/readSettings.js";

/** A run of `\u` escapes keeps a surrogate pair whole. Any other backslash takes the character after it, as in `\\u0041`. */
const ESCAPES = /(?:\\u[\da-fA-F]{4})+|\\./g;

/** These have a short escape, such as `\n`, which `text` may hold or start in. */
const SHORT_ESCAPED = '"\\\b\f\n\r\t';

/** JSON can spell any character as `\u00fc`, and a slash as `\/`. A line holds `text` also if it does without those. */
export function spellingsOf(text: string): Spellings {
  const units = new Set((text + SHORT_ESCAPED).split(""));
  const codes = Array.from(units, (unit) => unit.charCodeAt(0).toString(16).padStart(4, "0"));
  const hasSlash = text.includes("/");
  const relevantEscape = new RegExp(`\\\\(u(${codes.join("|")})${hasSlash ? "|/" : ""})`, "i");
  return {
    signs: [text, codes.every((code) => code.startsWith("00")) ? "\\u00" : "\\u", ...(hasSlash ? ["\\/"] : [])],
    areIn: (line) =>
      line.includes(text) || (relevantEscape.test(line) && line.replace(ESCAPES, respell).includes(text)),
  };
}

/** Spells escapes as `JSON.stringify` would. */
function respell(escapes: string): string {
  if (escapes.length > 2) return JSON.stringify(JSON.parse(`"${escapes}"`)).slice(1, -1);
  return escapes === "\\/" ? "/" : escapes;
}
