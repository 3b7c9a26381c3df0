/** Every integer with fewer digits than this is exact as a number. */
const FEWEST_DIGITS = 16;

/** The first integer in a valid JSON text that a number cannot hold exactly, if there is one. */
export function findInexactInteger(json: string): string | undefined {
  // The first quote that has not been counted, and whether it closes a string.
  let quote = -1;
  let isInString = true;
  // Any run of `FEWEST_DIGITS` digits covers one of these indexes.
  for (let at = FEWEST_DIGITS - 1; at < json.length; at += FEWEST_DIGITS) {
    if (!isDigitAt(json, at)) continue;
    let start = at;
    while (isDigitAt(json, start - 1)) start--;
    while (isDigitAt(json, at)) at++;
    if (at - start < FEWEST_DIGITS) continue;
    if (json[start - 1] === "-") start--;
    // Digits that are not a whole token belong to a fraction, an exponent or a word.
    if (!" \t\r:,[".includes(json[start - 1] ?? " ") || !" \t\r,]}".includes(json[at] ?? " ")) continue;
    const digits = json.slice(start, at);
    const rounded = Number(digits);
    if (Number.isSafeInteger(rounded) || (Number.isFinite(rounded) && BigInt(rounded) === BigInt(digits))) continue;
    for (; quote < start; quote = nextQuote(json, quote + 1)) isInString = !isInString;
    if (!isInString) return digits;
  }
  return undefined;
}

function isDigitAt(json: string, index: number): boolean {
  if (index < 0 || index >= json.length) return false;
  const code = json.charCodeAt(index);
  return code >= 48 && code <= 57;
}

/** The next quote that is not escaped, or the end. */
function nextQuote(json: string, from: number): number {
  let at = from;
  while (at < json.length && json[at] !== '"') at += json[at] === "\\" ? 2 : 1;
  return at;
}
