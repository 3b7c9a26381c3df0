/** Returns a predicate that imitates `stepBy`, for a library whose `filter` passes no index. */
export function everyNth(step: number): () => boolean {
  let index = 0;
  return () => index++ % step === 0;
}

/** The costly item of the skipping workloads: 64 rounds of a hash. */
export function render(index: number): number {
  let hash = index + 1;
  for (let round = 0; round < 64; round++) hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  return hash >>> 8;
}

export const isDigit = (char: string): boolean => char >= "0" && char <= "9";
const isLetter = (char: string): boolean => char >= "a" && char <= "z";
const never = (): boolean => false;

/** Returns the predicate for the remaining characters of a token that starts with `first`. */
export function continuing(first: string): (char: string) => boolean {
  return isDigit(first) ? isDigit : isLetter(first) ? isLetter : never;
}
